import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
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

/**
 * @param {string} target
 * @param {import("./release.mjs").Files} files
 */
function writeAllOrNothing(target, files) {
  const firstMade = mkdirSync(target, { recursive: true });
  try {
    for (const [path, content] of files) {
      mkdirSync(dirname(join(target, path)), { recursive: true });
      writeFileSync(join(target, path), content, {
        mode: content.subarray(0, 2).toString() === "#!" ? 0o777 : 0o666,
      });
    }
  } catch (error) {
    for (const path of firstMade ? [firstMade] : contentsOf(target).map((name) => join(target, name)))
      rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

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
  writeAllOrNothing(target, files);
  if (!files.has("package-lock.json"))
    console.log(
      "This package was packed without its lockfile, so npm will pick the newest versions that fit.",
    );
  const folder = /\s/.test(name) ? JSON.stringify(name) : name;
  console.log(`Done. The first start installs the dependencies:\n\n  cd ${folder}\n  npm run dev\n`);
}
