#!/usr/bin/env node
// `npx postern …`. It is plain JavaScript, and needs nothing installed.
import { fileURLToPath } from "node:url";
import { create } from "./project/create.mjs";

const [command, name, ...extra] = process.argv.slice(2);
try {
  if (command !== "create" || !name || name.startsWith("-") || extra.length > 0)
    throw new Error("Usage: postern create <dir>");
  create(fileURLToPath(new URL("..", import.meta.url)), name);
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\nNothing was changed.`);
  process.exitCode = 1;
}
