// `postern upgrade`: turns a project made by 0.2.0, which holds a copy of Postern, into an app that depends on the package.
import { existsSync, readdirSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { applyChanges, type Changes } from "./changes";
import { readOldProject, requireCleanTree } from "./upgrade/old-project";
import { type Plan, planUpgrade, SAVED } from "./upgrade/plan";

function list(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [`\n${heading}:`, ...lines.map((line) => line.replace(/^/gm, "  "))] : [];
}

function describe(root: string, { changes, saved, deleted, broken, notes }: Plan): string {
  const written = [...changes.keys()].filter((path) => changes.get(path) !== undefined);
  const shown = written.filter((path) => !path.startsWith(SAVED)).sort();
  const isNew = (path: string): boolean => !existsSync(join(root, path));
  return [
    `The package takes the place of ${changes.size - written.length} files.`,
    ...list("Added", shown.filter(isNew)),
    ...list(
      "Changed",
      shown.filter((path) => !isNew(path)),
    ),
    ...list(
      `Your edits to these files of Postern's no longer apply. See them with \`git diff --no-index ${SAVED}/0.2.0 ${SAVED}/yours\``,
      saved,
    ),
    ...list("You had deleted these, and the package serves them again", deleted),
    ...list(
      "These import a part of Postern that is not public, and will not build until you change them",
      broken,
    ),
    ...list("These need a look", notes),
  ].join("\n");
}

function removeEmptyFolders(root: string, changes: Changes): void {
  for (const path of changes.keys()) {
    for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
      const full = join(root, folder);
      if (existsSync(full) && statSync(full).isDirectory() && readdirSync(full).length === 0) rmdirSync(full);
    }
  }
}

export function upgrade(root: string, { dryRun }: { dryRun: boolean }): void {
  let plan: Plan | undefined;
  try {
    const old = readOldProject(root);
    if (!dryRun) requireCleanTree(root);
    plan = planUpgrade(old);
    const report = describe(root, plan);
    if (dryRun) return console.log(`${report}\n\nThis was a dry run. Nothing was changed.`);
    applyChanges(root, plan.changes);
    console.log(report);
  } catch (error) {
    throw new Error(`${(error as Error).message}\nNothing was changed.`, { cause: error });
  } finally {
    if (plan && !dryRun) removeEmptyFolders(root, plan.changes);
  }
  // Both were made from the files that have gone. The old routes' types would fail the type check.
  for (const made of [".next", "prisma/generated"])
    rmSync(join(root, made), { recursive: true, force: true });
  console.log(
    "\nDone. Run `npm install`, read node_modules/postern/CHANGELOG.md, run `npm test`, and commit." +
      "\nTo undo it: git stash --include-untracked",
  );
}
