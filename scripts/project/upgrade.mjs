import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { applyChanges, readIfThere } from "./files.mjs";
import { requireCleanTree } from "./git.mjs";
import { planUpgrade } from "./plan-upgrade.mjs";
import { readRecord, RECORD, recordOf, recreate } from "./record.mjs";
import { readRelease } from "./release.mjs";

/** @import { Files } from "./files.mjs" */

/**
 * @param {Files} release
 * @returns {string}
 */
const versionOf = (release) => JSON.parse(String(release.get("package.json"))).version;

/**
 * @param {string} heading
 * @param {string[]} lines
 */
function list(heading, lines) {
  if (lines.length > 0) console.log([`\n${heading}:`, ...lines].join("\n  "));
}

/**
 * @param {string} project
 * @param {import("./plan-upgrade.mjs").Plan} plan
 */
function report(project, { changes, merged, notes }) {
  const written = [...changes.keys()].filter((path) => changes.get(path));
  const added = written.filter((path) => !readIfThere(project, path));
  console.log(
    `Files: ${written.length - added.length} changed, ${added.length} added, ${changes.size - written.length} removed.`,
  );
  list(
    "New migrations, which run at the next start",
    added.flatMap((path) => /^prisma\/migrations\/(.+)\//.exec(path)?.[1] ?? []),
  );
  list("Merged with your edits", merged);
  list("These need a look", notes);
}

/**
 * @param {string} source The newer release.
 * @param {string} project
 * @param {{ from?: string, dryRun?: boolean }} options
 */
export function upgrade(source, project, { from, dryRun }) {
  const manifest = readIfThere(project, "package.json");
  if (!manifest || !readIfThere(project, "lib/auth.ts") || resolve(source) === resolve(project))
    throw new Error("Run this in the folder of a project that `postern create` made.");
  if (!dryRun) requireCleanTree(project);

  const scratch = mkdtempSync(join(tmpdir(), "postern-upgrade-"));
  try {
    const old = from ? recreate(resolve(from), scratch) : readRecord(project);
    if (!old)
      throw new Error(
        `This project has no ${RECORD}. Give --from <folder>, with the release of Postern that it was made from.`,
      );
    const next = readRelease(source, JSON.parse(manifest.toString()).name);
    if (versionOf(next).localeCompare(versionOf(old), "en", { numeric: true }) < 0)
      throw new Error(`This project is at ${versionOf(old)}, which is newer than ${versionOf(next)}.`);

    const plan = planUpgrade(project, old, next, scratch);
    console.log(`Postern ${versionOf(old)} to ${versionOf(next)}.`);
    report(project, plan);
    if (dryRun) return console.log("\nThis was a dry run. Nothing was changed.");
    applyChanges(project, plan.changes.set(RECORD, recordOf(next)));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  // Next.js makes these from the routes, and the old ones would fail the type check.
  for (const types of [".next/types", ".next/dev/types"])
    rmSync(join(project, types), { recursive: true, force: true });
  console.log(
    "\nDone. Read CHANGELOG.md, run `npm run build`, and commit. To undo it: git stash --include-untracked",
  );
}
