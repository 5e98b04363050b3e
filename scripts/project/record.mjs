// A project keeps a copy of the release that it was made from. An upgrade tells your edits from that.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { readFolder } from "./files.mjs";

/** @import { Files } from "./files.mjs" */

export const RECORD = ".postern/release.gz";

/** @param {Files} files */
export function recordOf(files) {
  const kept = [...files].filter(([path]) => path !== "package-lock.json");
  return gzipSync(JSON.stringify(kept.map(([path, content]) => [path, content.toString("latin1")])));
}

/**
 * @param {string} project
 * @returns {Files | undefined}
 */
export function readRecord(project) {
  if (!existsSync(join(project, RECORD))) return undefined;
  try {
    /** @type {[string, string][]} */
    const entries = JSON.parse(gunzipSync(readFileSync(join(project, RECORD))).toString());
    return new Map(entries.map(([path, content]) => [path, Buffer.from(content, "latin1")]));
  } catch {
    throw new Error(`${RECORD} is damaged. Restore it from git, or give --from <folder>.`);
  }
}

/**
 * For a project with no record: what that release's own `create` writes.
 * @param {string} release Its checkout, or its unpacked package.
 * @param {string} scratch
 * @returns {Files}
 */
export function recreate(release, scratch) {
  const command = join(release, "scripts/postern.mjs");
  if (!existsSync(command))
    throw new Error(`${release} is not a release of Postern: it has no scripts/postern.mjs.`);
  const target = join(scratch, "app");
  execFileSync(process.execPath, [command, "create", target], { stdio: "pipe" });
  return readRecord(target) ?? readFolder(target);
}
