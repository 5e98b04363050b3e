import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { applyChanges } from "./files.mjs";

/** @import { Files } from "./files.mjs" */

/**
 * @param {string} cwd
 * @param {string[]} args
 */
function git(cwd, ...args) {
  const { error, status, stdout } = spawnSync("git", args, { cwd, maxBuffer: 2 ** 28 });
  if (error) throw new Error(`An upgrade needs git, which did not start: ${error.message}`);
  return { status: status ?? 255, stdout };
}

/** @param {string} project */
export function requireCleanTree(project) {
  const { status, stdout } = git(project, "status", "--porcelain", "--untracked-files=normal", "--", ".");
  if (status !== 0)
    throw new Error(
      "This project is not in git. Commit it first, so that you can review the upgrade, or undo it.",
    );
  if (stdout.length > 0)
    throw new Error(`Commit or stash these changes first:\n${stdout.toString().trimEnd()}`);
}

/**
 * A three-way merge, with git's markers where both sides changed the same lines. Binary files give nothing.
 * @param {string} scratch
 * @param {{ yours: Buffer, base: Buffer, postern: Buffer }} sides
 */
export function mergeText(scratch, sides) {
  applyChanges(join(scratch, "merge"), new Map(Object.entries(sides)));
  const { status, stdout } = git(
    join(scratch, "merge"),
    "merge-file",
    "--stdout",
    "yours",
    "base",
    "postern",
  );
  return status > 127 ? undefined : { content: stdout, conflicts: status };
}

/**
 * Where each file that has gone went, as far as its content or the end of its path tells.
 * @param {string} scratch
 * @param {Files} gone
 * @param {Files} added
 * @returns {Map<string, string>}
 */
export function findMoves(scratch, gone, added) {
  if (gone.size === 0 || added.size === 0) return new Map();
  applyChanges(join(scratch, "old"), gone);
  applyChanges(join(scratch, "new"), added);
  const { stdout } = git(scratch, "diff", "--no-index", "--name-status", "-z", "-M", "-l0", "old", "new");
  const alike = [...stdout.toString().matchAll(/R\d+\0old\/([^\0]+)\0new\/([^\0]+)/g)];
  const moves = new Map(alike.map(([, from = "", to = ""]) => [from, to]));
  for (const from of gone.keys()) {
    const [top, ...rest] = from.split("/");
    const [to, another] = [...added.keys()].filter(
      (path) => path.startsWith(`${top}/`) && path.endsWith(`/${rest.join("/")}`),
    );
    if (to && !another) moves.set(from, to);
  }
  return moves;
}
