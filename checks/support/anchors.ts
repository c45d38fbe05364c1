/** The anchor that GitHub gives a Markdown heading, where no earlier heading has taken it. */
export const anchorOf = (heading: string): string =>
  heading
    .replace(/\]\(.*?\)/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
