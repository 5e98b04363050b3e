import sql from "sql-template-tag";
import { MAX_FILE_BYTES, UnusableFile } from "@/lib/contracts/import";
import { transaction, type query } from "@/lib/platform/db";
import { insert, type Write } from "@/lib/platform/writes";
import type { Source } from "./decode";
import { readRows } from "./read-rows";
import { readUser, type ImportedUser, type SkipReason } from "./read-user";

const BATCH_SIZE = 500;

export interface Skipped {
  line: number;
  email?: string;
  reason: SkipReason;
}

export interface ImportOptions {
  dryRun: boolean;
  maxBytes?: number;
  onSkip(skipped: Skipped): void;
  /** From 0 to 1. */
  onProgress?(share: number): void;
  audit(imported: number): Write[];
}

interface Row {
  line: number;
  read: ImportedUser | SkipReason;
}

/** Inserts the users that are new, and says why each other row was passed over. */
async function storeBatch(run: typeof query, rows: Row[], now: Date): Promise<Skipped[]> {
  const users = rows.flatMap(({ read }) => (typeof read === "string" ? [] : read.user));
  const before = await run<{ email: string }>(
    sql`SELECT email FROM users WHERE email = ANY(${users.map(({ email }) => email)}) AND imported_at = ${now}`,
  );
  const added =
    users.length === 0
      ? []
      : await run<{ key: string }>(
          sql`${insert("users", users)} ON CONFLICT DO NOTHING RETURNING id || email AS key`,
        );
  const [fromThisFile, unclaimed] = [
    new Set(before.map(({ email }) => email)),
    new Set(added.map(({ key }) => key)),
  ];

  const skipped: Skipped[] = [];
  for (const { line, read } of rows) {
    if (typeof read === "string") {
      skipped.push({ line, reason: read });
      continue;
    }
    const { id, email } = read.user;
    if (unclaimed.delete(id + email)) {
      fromThisFile.add(email);
      const passkeys = read.passkeys.map((passkey) => ({ ...passkey, userId: id }));
      if (passkeys.length > 0) await run(sql`${insert("passkeys", passkeys)} ON CONFLICT DO NOTHING`);
    } else {
      skipped.push({
        line,
        email,
        reason: `importing.problem.${fromThisFile.has(email) ? "repeated" : "exists"}`,
      });
    }
  }
  return skipped;
}

/**
 * Imports a file whole or not at all, in memory that does not grow with it. A dry run does all the same work and
 * rolls it back, so its report is exact. Throws `UnusableFile`.
 */
export async function importUsers(
  source: Source,
  options: ImportOptions,
): Promise<{ imported: number; skipped: number }> {
  const { dryRun, maxBytes = MAX_FILE_BYTES, onSkip, onProgress } = options;
  if (source.size > maxBytes) throw new UnusableFile("tooLarge", { megabytes: maxBytes / 1024 ** 2 });
  const now = new Date();
  const counts = { imported: 0, skipped: 0 };
  let bytesRead = 0;

  async function importAll(run: typeof query): Promise<void> {
    const batch: Row[] = [];
    async function flush(): Promise<void> {
      const skipped = await storeBatch(run, batch, now);
      skipped.forEach(onSkip);
      counts.skipped += skipped.length;
      counts.imported += batch.splice(0).length - skipped.length;
      onProgress?.(bytesRead / source.size);
    }
    for await (const row of readRows(source, (bytes) => (bytesRead += bytes))) {
      batch.push({
        line: row.line,
        read: "cells" in row ? readUser(row.cells, now) : `importing.problem.${row.problem}`,
      });
      if (batch.length === BATCH_SIZE) await flush();
    }
    await flush();
    if (counts.imported > 0) for (const write of options.audit(counts.imported)) await run(write);
  }

  await transaction(importAll, { rehearsal: dryRun });
  return counts;
}
