// A project made by 0.2.0 holds all of Postern's files, and a record of how they were. That tells the edits.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { readIfThere } from "../changes";
import type { Manifest } from "../dependency";

export const RECORD = ".postern/release.gz";

/** By their paths from the project's root, with forward slashes. */
export type Files = Map<string, Buffer>;

export interface OldProject {
  /** As 0.2.0 wrote them. */
  release: Files;
  /** As they are now. */
  files: Files;
  /** Whether a file of the release is there, with other contents. */
  isEdited(path: string): boolean;
}

function git(root: string, ...args: string[]): string {
  const { error, status, stdout } = spawnSync("git", args, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) throw new Error(`An upgrade needs git, which did not start: ${error.message}`);
  if (status !== 0)
    throw new Error(
      "This project is not in git. Commit it first, so that you can review the upgrade, or undo it.",
    );
  return stdout;
}

export function requireCleanTree(root: string): void {
  const changed = git(root, "status", "--porcelain", "--untracked-files=normal", "--", ".");
  if (changed) throw new Error(`Commit or stash these changes first:\n${changed.trimEnd()}`);
}

function whyNoRecord(root: string): string {
  const { version, dependencies } = JSON.parse(readIfThere(root, "package.json") ?? "{}") as Manifest;
  if (dependencies?.postern)
    return "This app depends on the package already. Take a new release with your package manager.";
  if (!existsSync(join(root, "lib/auth.ts")) || !existsSync(join(root, "scripts/run.mjs")))
    return "Run this in the folder of a project that `postern create` made.";
  return version === "0.1.0"
    ? "This project was made by 0.1.0. Upgrade it with release 0.2.0 first: `postern upgrade --from <0.1.0's folder>`."
    : `This project has no ${RECORD}. Restore it from git. A clone has none, and takes a release by \`git pull\`. ` +
        "A project made by 0.1.0 gets one from the upgrade of release 0.2.0.";
}

function readRecord(root: string): Files {
  if (!existsSync(join(root, RECORD))) throw new Error(whyNoRecord(root));
  try {
    const entries = JSON.parse(gunzipSync(readFileSync(join(root, RECORD))).toString()) as [string, string][];
    return new Map(entries.map(([path, content]) => [path, Buffer.from(content, "latin1")]));
  } catch {
    throw new Error(`${RECORD} is damaged. Restore it from git.`);
  }
}

const withPlainLineBreaks = (content?: Buffer): string | undefined =>
  content?.toString("latin1").replaceAll("\r\n", "\n");

export function readOldProject(root: string): OldProject {
  const release = readRecord(root);
  // The record's paths are about to be removed.
  const stray = [...release.keys()].find((path) => /^[\\/]|(^|[\\/])\.\.([\\/]|$)/.test(path));
  if (stray) throw new Error(`${RECORD} is damaged: it names ${stray}. Restore it from git.`);
  const listed = git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  // The upgrade may add a line to .npmrc, which git is often told to ignore.
  const paths = [...new Set([...release.keys(), ".npmrc", ...listed])].filter((path) =>
    statSync(join(root, path), { throwIfNoEntry: false })?.isFile(),
  );
  const files = new Map(paths.map((path) => [path, readFileSync(join(root, path))]));
  return {
    release,
    files,
    isEdited: (path) =>
      release.has(path) &&
      files.has(path) &&
      withPlainLineBreaks(release.get(path)) !== withPlainLineBreaks(files.get(path)),
  };
}
