// package.json is merged key by key, and the lockfile package by package.
import { isDeepStrictEqual as same } from "node:util";
import { toJson } from "./files.mjs";

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
const isGroup = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * @param {{ yours: unknown, base: unknown, postern: unknown }} sides
 * @param {string[]} at
 * @param {string[]} notes
 * @returns {unknown}
 */
function mergeValue({ yours, base, postern }, at, notes) {
  if (same(yours, base)) return postern;
  if (same(postern, base) || same(yours, postern) || ["name", "version"].includes(at.join())) return yours;
  if (isGroup(yours) && isGroup(postern)) {
    const before = isGroup(base) ? base : {};
    const keys = Object.keys({ ...yours, ...postern });
    if (/ependencies$/.test(at.join())) keys.sort();
    return Object.fromEntries(
      keys.map((key) => [
        key,
        mergeValue({ yours: yours[key], base: before[key], postern: postern[key] }, [...at, key], notes),
      ]),
    );
  }
  // Postern is tested with its own versions. Everything else is for you to say.
  const kept = /ependencies$/.test(at[0] ?? "") ? (postern ?? yours) : yours;
  const [mine, theirs, now] = [yours, postern, kept].map((value) => JSON.stringify(value) ?? "none");
  notes.push(`${at.join(".")}: you had ${mine} and Postern has ${theirs}. It is now ${now}.`);
  return kept;
}

/** @param {{ yours: Buffer, base: Buffer, postern: Buffer }} sides */
export function mergeManifest(sides) {
  const [yours, base, postern] = [sides.yours, sides.base, sides.postern].map((text) =>
    JSON.parse(text.toString()),
  );
  /** @type {string[]} */
  const notes = [];
  return { content: toJson(mergeValue({ yours, base, postern }, [], notes)), notes };
}

/**
 * Postern's versions, and yours of the packages that you added. The next install drops what nothing needs.
 * @param {Buffer} postern
 * @param {Buffer} yours
 */
export function mergeLockfiles(postern, yours) {
  const [lock, { packages }] = [postern, yours].map((text) => JSON.parse(text.toString()));
  /** @param {string} path */
  const isPosterns = (path) => path.replace(/\/node_modules\/.*/, "") in lock.packages;
  const added = Object.entries(packages ?? {}).filter(([path]) => !isPosterns(path));
  return toJson({ ...lock, packages: { ...lock.packages, ...Object.fromEntries(added) } });
}
