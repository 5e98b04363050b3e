import { chownSync, createReadStream, createWriteStream, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { importUsers } from "@/lib/admin/import/import-users";
import { usersCsv } from "@/lib/admin/transfer-users";
import { recordEvents } from "@/lib/audit/record";
import type { Reason } from "@/lib/contracts/events";
import { UnusableFile } from "@/lib/contracts/import";
import { translator } from "@/lib/i18n/translator";
import { commit, type Write } from "@/lib/platform/writes";
import { isRoot } from "../support/programs";

const BAR_WIDTH = 30;

/** npm runs scripts from the project's root, but a path is meant from where the command was typed. */
const typedPath = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

function audit(how: Reason, detail: string): Write[] {
  const context = {
    email: null,
    userId: null,
    actorId: null,
    ip: null,
    userAgent: null,
    createdAt: new Date(),
  };
  return recordEvents([{ type: "admin_change", how, detail }], context);
}

/** Redraws one line on a terminal, and stays out of a log. */
function showProgress(share?: number): void {
  if (!process.stderr.isTTY) return;
  const filled = Math.round((share ?? 0) * BAR_WIDTH);
  const bar = `${"█".repeat(filled).padEnd(BAR_WIDTH, "░")} ${Math.round((share ?? 0) * 100)}%`;
  process.stderr.write(`\r\x1b[K${share === undefined ? "" : bar}`);
}

export async function importFile(name: string, dryRun: boolean): Promise<void> {
  const [t, path] = [translator("en"), typedPath(name)];
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file?.isFile()) throw new Error(`${path} is not a file.`);
  try {
    const counts = await importUsers(
      { size: file.size, stream: () => createReadStream(path) },
      {
        dryRun,
        onProgress: showProgress,
        onSkip({ line, email, reason }) {
          showProgress();
          console.log(`Line ${line}: ${t(reason)}${email ? ` ${email}` : ""}`);
        },
        audit: (count) => audit("users-imported", `${count}, npm run cli`),
      },
    ).finally(showProgress);
    console.log(t(dryRun ? "importing.wouldImport" : "importing.imported", counts));
  } catch (error) {
    if (!(error instanceof UnusableFile)) throw error;
    throw new Error(`${t(`importing.problem.${error.problem}`, error.values)} Nothing was imported.`);
  }
}

export async function exportFile(name: string): Promise<void> {
  const path = typedPath(name);
  if (statSync(path, { throwIfNoEntry: false })) throw new Error(`${path} exists. Give a new name.`);
  await pipeline(usersCsv() as never, createWriteStream(path, { flags: "wx", mode: 0o600 }));
  // In a container the command runs as root, and the folder is shared with someone who could not read root's file.
  const folder = statSync(dirname(path));
  if (isRoot) chownSync(path, folder.uid, folder.gid);
  await commit(audit("users-exported", "npm run cli"));
  console.log(`Wrote ${path}. It holds password hashes.`);
}
