#!/usr/bin/env node
// `npx postern create <dir>`. It is plain JavaScript, and needs nothing installed.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const GITIGNORE = `node_modules
.next
/.data
/prisma/generated
/test-results
next-env.d.ts
*.tsbuildinfo
.env
.env.*
!.env.example
/transfer
/users*.csv
`;

/** @param {string} message @returns {never} */
function refuse(message) {
  console.error(message);
  process.exit(1);
}

const [command, name, ...extra] = process.argv.slice(2);
if (command !== "create" || !name || name.startsWith("-") || extra.length > 0)
  refuse("Usage: postern create <dir>");

const source = fileURLToPath(new URL("..", import.meta.url));
const target = resolve(name);
if (
  existsSync(target) &&
  (!statSync(target).isDirectory() || readdirSync(target).some((entry) => entry !== ".git"))
) {
  refuse(`${target} is not an empty folder. Give a new name.`);
}

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(join(source, file), "utf8"));
const { files, bin, description, ...manifest } = readJson("package.json");
const unwanted = /[\\/](generated|node_modules|\.next|postern\.mjs|new-project\.spec\.ts)$/;

mkdirSync(target, { recursive: true });
for (const entry of [
  ...files.filter((/** @type {string} */ file) => !file.startsWith("!")),
  "README.md",
  "LICENSE",
]) {
  cpSync(join(source, entry), join(target, entry), {
    recursive: true,
    filter: (path) => !unwanted.test(path),
  });
}

// npm never packs a .gitignore.
writeFileSync(join(target, ".gitignore"), GITIGNORE);
const packageName =
  basename(target)
    .toLowerCase()
    .replace(/[^a-z0-9-]+/g, "-")
    .replace(/^-|-$/g, "") || "app";
writeFileSync(
  join(target, "package.json"),
  `${JSON.stringify({ ...manifest, name: packageName, private: true }, null, 2)}\n`,
);

console.log(`Made ${target}. Now:\n\n  cd ${/\s/.test(name) ? JSON.stringify(name) : name}\n  npm run dev\n`);
