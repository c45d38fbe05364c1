// Every relative link and #anchor in the Markdown files leads somewhere, and the README lists every page.
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { anchorOf } from "../support/anchors.js";

const proseOf = (file: string): string =>
  readFileSync(file, "utf8").replace(/^( *)```[^]*?^\1```/gm, "");

/** As GitHub makes them: a heading that is repeated gets a number. */
function anchorsOf(file: string): Set<string> {
  const anchors = new Set<string>();
  for (const [, heading] of proseOf(file).matchAll(/^#+ (.*)/gm)) {
    const slug = anchorOf(heading!);
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function relativeLinksIn(prose: string): string[] {
  const withoutCode = prose.replace(/`[^`]*`/g, "");
  return Array.from(withoutCode.matchAll(/\]\(([^\s)]+)/g), (match) => match[1]!).filter(
    (link) => !/^[a-z]+:/.test(link),
  );
}

function leadsSomewhere(file: string, link: string): boolean {
  const [path, anchor] = link.split("#").map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(file), path) : file;
  if (!existsSync(target)) return false;
  return !anchor || !target.endsWith(".md") || anchorsOf(target).has(anchor);
}

const links = globSync("**/*.md", { ignore: ["**/node_modules", "**/dist"] }).flatMap((file) =>
  relativeLinksIn(proseOf(file)).map((link) => ({ file, link })),
);
const contents = /^## Documentation$([^]*?)^## /m.exec(proseOf("README.md"))?.[1] ?? "";
const listed = relativeLinksIn(contents);

const faults = [
  ...links
    .filter(({ file, link }) => !leadsSomewhere(file, link))
    .map(({ file, link }) => `${file}: ${link} leads nowhere`),
  ...globSync("docs/**/*.md")
    .filter((page) => !listed.includes(page))
    .map((page) => `${page} is not listed under "Documentation" in README.md`),
];
for (const fault of faults) console.log(fault);
console.log(`links: ${links.length} followed, ${faults.length} faults`);
if (faults.length > 0) process.exitCode = 1;
