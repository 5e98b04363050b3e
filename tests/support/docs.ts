import { readFileSync } from "node:fs";

/** The fenced blocks of a page under docs/, in order. */
export function codeBlocks(page) {
  const found = readFileSync(`docs/${page}`, "utf8").matchAll(/^```(\w+)\n([^]*?)^```/gm);
  return [...found].map(([, language, text]) => ({ language, text }));
}
