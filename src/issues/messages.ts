import type { Issue, Messages, ValidateOptions } from "./issue.js";

let everywhere: Messages | undefined;

/**
 * Rewords or translates the issues of every schema. A message given in a schema still wins.
 * Call it with `undefined` to go back to the built-in sentences.
 *
 * @example
 * ```ts
 * s.setMessages((issue) => (issue.code === "required" ? "Pflichtfeld" : undefined));
 * ```
 */
export function setMessages(messages: Messages | undefined): void {
  everywhere = messages;
}

export function reword(issue: Issue, options: ValidateOptions | undefined): Issue {
  const message = options?.messages?.(issue) ?? everywhere?.(issue);
  return message === undefined ? issue : { ...issue, message };
}
