#!/usr/bin/env node
// `npx postern …`. It is plain JavaScript, and needs nothing installed.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { create } from "./project/create.mjs";
import { upgrade } from "./project/upgrade.mjs";

const USAGE = "Usage: postern create <dir>\n       postern upgrade [--from <folder>] [--dry-run]";

const source = fileURLToPath(new URL("..", import.meta.url));
const [command, ...args] = process.argv.slice(2);
try {
  if (command === "upgrade") {
    const { values } = parseArgs({
      args,
      options: { from: { type: "string" }, "dry-run": { type: "boolean" } },
    });
    upgrade(source, process.cwd(), { from: values.from, dryRun: values["dry-run"] });
  } else if (command === "create" && args.length === 1 && args[0] && !args[0].startsWith("-")) {
    create(source, args[0]);
  } else {
    throw new Error(USAGE);
  }
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\nNothing was changed.`);
  process.exitCode = 1;
}
