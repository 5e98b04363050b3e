// Decides what an upgrade does to each file. It writes nothing in the project.
import { readIfThere } from "./files.mjs";
import { findMoves, mergeText } from "./git.mjs";
import { mergeLockfiles, mergeManifest } from "./merge-manifest.mjs";
import { mergeSchema } from "./merge-schema.mjs";

/** @import { Changes, Files } from "./files.mjs" */

/**
 * @typedef {object} Plan
 * @property {Changes} changes
 * @property {string[]} merged
 * @property {string[]} notes What needs a look.
 */

const LOCKFILES = ["npm-shrinkwrap.json", "package-lock.json"];

/** Once you have edited one of these, it is left alone. So is a file whose first line says that it is yours. */
const YOURS = /^(README\.md|LICENSE|app\/page\.tsx|(public|emails|tests\/app)\/.*)$/;

/**
 * @param {string} path
 * @param {Buffer} content
 */
const isYours = (path, content) => YOURS.test(path) || /^.{2,3}This file is yours/.test(content.toString());

/** @param {Buffer} content */
const withUnixLines = (content) =>
  content.includes(0) ? content : Buffer.from(content.toString("latin1").replaceAll("\r\n", "\n"), "latin1");

/**
 * @param {Buffer} one
 * @param {Buffer} other
 */
const same = (one, other) => withUnixLines(one).equals(withUnixLines(other));

/**
 * @param {Files} files
 * @param {Files} others
 */
const without = (files, others) =>
  new Map([...files].filter(([path]) => !others.has(path) && !LOCKFILES.includes(path)));

/**
 * @param {string} project
 * @param {Files} old The release that it was made from.
 * @param {Files} next
 * @param {string} scratch
 * @returns {Plan}
 */
export function planUpgrade(project, old, next, scratch) {
  /** @type {Plan} */
  const plan = { changes: new Map(), merged: [], notes: [] };
  const { changes, notes } = plan;
  let ownModels = "";

  /**
   * @param {string} path
   * @param {{ yours: Buffer, base: Buffer, postern: Buffer }} sides
   * @returns {{ content: Buffer, notes: string[] }}
   */
  function merge(path, sides) {
    if (path === "package.json") return mergeManifest(sides);
    if (path === "prisma/schema.prisma") {
      const result = mergeSchema(sides);
      ownModels = result.ownModels;
      return result;
    }
    const result = mergeText(scratch, { ...sides, yours: withUnixLines(sides.yours) });
    if (!result) return { content: sides.yours, notes: ["Both you and Postern changed it. Yours is kept."] };
    const conflict = "Both you and Postern changed the same lines. Choose between the <<<<<<< markers.";
    return { content: result.content, notes: result.conflicts > 0 ? [conflict] : [] };
  }

  /**
   * @param {string} from
   * @param {string} to The same path, unless the file has moved.
   * @param {Buffer} base
   * @param {Buffer} postern
   */
  function update(from, to, base, postern) {
    const yours = readIfThere(project, from);
    if (from === to && (same(base, postern) || (yours && same(yours, postern)))) return;
    if (!yours) return void notes.push(`${from}: You removed it, so its new version, ${to}, is left out.`);
    if (from !== to) changes.set(from, undefined);
    if (same(yours, base)) return void changes.set(to, postern);
    if (isYours(from, base)) {
      changes.set(to, yours);
      return void notes.push(`${to}: It is yours, and is left alone. Postern's version of it has changed.`);
    }
    const result = merge(to, { yours, base, postern });
    changes.set(to, result.content);
    plan.merged.push(from === to ? to : `${to} (was ${from})`);
    notes.push(...result.notes.map((note) => `${to}: ${note}`));
  }

  /**
   * @param {string} path
   * @param {Buffer} base
   */
  function remove(path, base) {
    const yours = readIfThere(project, path);
    if (yours && !same(yours, base) && isYours(path, base)) return;
    if (yours) changes.set(path, undefined);
    if (!yours || same(yours, base)) return;
    changes.set(`${path}.orig`, yours);
    notes.push(`${path}: It is gone from Postern, and you had edited it. Your version is now ${path}.orig.`);
  }

  /**
   * @param {string} path
   * @param {Buffer} postern
   */
  function add(path, postern) {
    const yours = readIfThere(project, path);
    if (!yours) return void changes.set(path, postern);
    if (same(yours, postern) || isYours(path, postern)) return;
    changes.set(`${path}.new`, postern);
    notes.push(
      `${path}: Postern now has a file of this name too. Yours is kept, and Postern's is ${path}.new.`,
    );
  }

  const added = without(next, old);
  const moves = findMoves(scratch, without(old, next), added);
  for (const [path, base] of old) {
    if (LOCKFILES.includes(path)) continue;
    const moved = moves.get(path);
    const to = moved && !readIfThere(project, moved) && added.delete(moved) ? moved : path;
    const postern = next.get(to);
    if (postern) update(path, to, base, postern);
    else remove(path, base);
  }
  for (const [path, postern] of added) add(path, postern);

  if (ownModels) {
    const present = changes.get("prisma/app.prisma") ?? readIfThere(project, "prisma/app.prisma") ?? "";
    changes.set("prisma/app.prisma", Buffer.from(present.toString() + ownModels));
  }

  const [lock, manifest] = [next.get("package-lock.json"), changes.get("package.json")];
  if (lock) {
    const yours = LOCKFILES.map((path) => readIfThere(project, path)).find(Boolean);
    const [now, posterns] = [manifest ?? readIfThere(project, "package.json"), next.get("package.json")].map(
      (text) => {
        const { dependencies, devDependencies } = JSON.parse(String(text));
        return JSON.stringify(Object.entries({ ...dependencies, ...devDependencies }).sort());
      },
    );
    changes.set("npm-shrinkwrap.json", undefined);
    changes.set("package-lock.json", yours && now !== posterns ? mergeLockfiles(lock, yours) : lock);
  }

  for (const [path, content] of changes) {
    const present = readIfThere(project, path);
    if (content ? present?.equals(content) : !present) changes.delete(path);
  }
  return plan;
}
