import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {Map<string, Buffer>} Files By their paths from the project's root, with forward slashes. */
/** @typedef {Map<string, Buffer | undefined>} Changes A path with no content is removed. */

/** @param {unknown} value */
export const toJson = (value) => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

/**
 * @param {string} root
 * @param {string} path
 */
export const readIfThere = (root, path) =>
  statSync(join(root, path), { throwIfNoEntry: false })?.isFile()
    ? readFileSync(join(root, path))
    : undefined;

/**
 * @param {string} root
 * @param {string} path
 * @param {RegExp} [leftOut]
 * @returns {string[]}
 */
export function filesUnder(root, path, leftOut) {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found || leftOut?.test(path)) return [];
  if (!found.isDirectory()) return [path];
  return readdirSync(join(root, path)).flatMap((name) =>
    filesUnder(root, path ? `${path}/${name}` : name, leftOut),
  );
}

/**
 * @param {string} root
 * @returns {Files}
 */
export const readFolder = (root) =>
  new Map(filesUnder(root, "").map((path) => [path, readFileSync(join(root, path))]));

/**
 * @param {string} root
 * @param {string} path
 * @param {Buffer | undefined} content
 */
function put(root, path, content) {
  if (content) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    const isScript = content.subarray(0, 2).toString() === "#!";
    return writeFileSync(join(root, path), content, { mode: isScript ? 0o777 : 0o666 });
  }
  if (readIfThere(root, path)) rmSync(join(root, path));
  for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
    if (existsSync(join(root, folder)) && readdirSync(join(root, folder)).length === 0)
      rmdirSync(join(root, folder));
  }
}

/**
 * Makes every change, or none.
 * @param {string} root
 * @param {Changes} changes
 */
export function applyChanges(root, changes) {
  /** @type {Changes} */
  const before = new Map();
  try {
    for (const [path, content] of changes) {
      before.set(path, readIfThere(root, path));
      put(root, path, content);
    }
  } catch (error) {
    for (const [path, content] of before) {
      try {
        put(root, path, content);
      } catch {
        // The path that failed cannot be written back either, and was not changed.
      }
    }
    throw error;
  }
}
