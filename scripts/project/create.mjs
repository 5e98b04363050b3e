import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { applyChanges } from "./files.mjs";
import { RECORD, recordOf } from "./record.mjs";
import { readRelease } from "./release.mjs";

/** @param {string} folder */
const packageNameOf = (folder) =>
  basename(folder)
    .toLowerCase()
    .replace(/[^a-z0-9-]+/g, "-")
    .replace(/^-|-$/g, "") || "app";

/** @param {string} folder */
const contentsOf = (folder) =>
  existsSync(folder) ? readdirSync(folder).filter((name) => name !== ".git") : [];

/** Not copied from the source, whose own config may have been edited. An upgrade never writes it. */
const NEW_CONFIG = `// This file is yours. docs/customising.md has every key.
import { defineConfig } from "@/lib/config";

export default defineConfig({});
`;

/**
 * @param {string} source
 * @param {string} name As it was typed.
 */
export function create(source, name) {
  const target = resolve(name);
  if (existsSync(target) && (!statSync(target).isDirectory() || contentsOf(target).length > 0))
    throw new Error(`${target} is not an empty folder. Give a new name.`);

  const files = readRelease(source, packageNameOf(target));
  console.log(`Writing ${files.size} files to ${target}…`);
  const firstMade = mkdirSync(target, { recursive: true });
  try {
    applyChanges(
      target,
      new Map([...files, ["postern.config.ts", Buffer.from(NEW_CONFIG)], [RECORD, recordOf(files)]]),
    );
  } catch (error) {
    if (firstMade) rmSync(firstMade, { recursive: true, force: true });
    throw error;
  }
  if (!files.has("package-lock.json"))
    console.log(
      "This package was packed without its lockfile, so npm will pick the newest versions that fit.",
    );
  const folder = /\s/.test(name) ? JSON.stringify(name) : name;
  console.log(`Done. The first start installs the dependencies:\n\n  cd ${folder}\n  npm run dev\n`);
  console.log("Put it in git before you edit it: an upgrade needs that.");
}
