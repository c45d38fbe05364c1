import type { Command } from "commander";

export interface CommandModule {
  /** Adds the command's arguments, options and action. */
  define(command: Command): void;
}

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** Called only for the command that is run, which keeps start-up quick. */
  load(): Promise<CommandModule>;
}

export const commands: readonly CommandEntry[] = [
  {
    name: "validate",
    summary: "check JSON, JSON Lines, YAML or TOML files against a schema",
    load: () => import("./commands/validate.js"),
  },
  {
    name: "emit",
    summary: "write a schema as JSON Schema",
    load: () => import("./commands/emit.js"),
  },

  {
    name: "import",
    summary: "write a JSON Schema document as builder source",
    load: () => import("./commands/import.js"),
  },

  {
    name: "types",
    summary: "write standalone TypeScript declarations",
    load: () => import("./commands/types.js"),
  },

  {
    name: "compile",
    summary: "write an ES module that checks values and imports nothing",
    load: () => import("./commands/compile.js"),
  },

  {
    name: "vectors",
    summary: "write valid and invalid examples in the official test suite's format",
    load: () => import("./commands/vectors.js"),
  },

  {
    name: "explain",
    summary: "show each rule as a sentence, and the key combinations that are allowed",
    load: () => import("./commands/explain.js"),
  },

  {
    name: "lint",
    summary: "find contradictions and well-known traps in a schema",
    load: () => import("./commands/lint.js"),
  },

  {
    name: "diff",
    summary: "tell whether a change to a schema breaks anyone",
    load: () => import("./commands/diff.js"),
  },
];
