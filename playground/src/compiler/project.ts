// One file beside the package's own declarations. The importer's ts-morph brings TypeScript along.
import { Project, ts } from "ts-morph";

export const FILE = "/schema.ts";

const declarations = import.meta.glob<string>("../../../dist/**/*.d.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});

const project = new Project({
  useInMemoryFileSystem: true,
  compilerOptions: {
    strict: true,
    skipLibCheck: true,
    noErrorTruncation: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"],
  },
});
for (const [path, text] of Object.entries(declarations))
  project.getFileSystem().writeFileSync(path.replace(/^.*?dist/, "/node_modules/proviso"), text);

export function serviceFor(code: string): ts.LanguageService {
  if (project.getSourceFile(FILE)?.getFullText() !== code)
    project.createSourceFile(FILE, code, { overwrite: true });
  return project.getLanguageService().compilerObject;
}
