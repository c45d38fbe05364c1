// The worker that holds TypeScript. It reads the visitor's code, and never runs it.
import { expose } from "comlink";
import { analyse } from "./analyse.js";
import { completionsAt, hoverAt } from "./assist.js";
import { importText } from "./import.js";

const compiler = { analyse, completionsAt, hoverAt, importText };
export type Compiler = typeof compiler;

expose(compiler);
