import sql from "sql-template-tag";
import { MAX_FILE_BYTES, UnusableFile } from "@/lib/contracts/import";
import { asEmail } from "@/lib/contracts/parsers/email";
import { transaction, type query } from "@/lib/platform/db";
import { insert, type Write } from "@/lib/platform/writes";
import type { User } from "@/lib/users/user";
import type { RawRow } from "./cells";
import type { Columns } from "./columns";
import type { Source } from "./decode";
import { joinRows } from "./join-rows";
import { readRows } from "./read-rows";
import { readUser, type ImportedUser, type SkipReason } from "./read-user";

const BATCH_SIZE = 500;
const PREVIEWED = 5;
const ROLES_NAMED = 10;

export interface Skipped {
  file?: string;
  line: number;
  email?: string;
  reason: SkipReason;
}

export interface ImportOptions {
  dryRun: boolean;
  columns: Columns;
  maxBytes?: number;
  onSkip(skipped: Skipped): void;
  /** From 0 to 1. */
  onProgress?(share: number): void;
  audit(imported: number): Write[];
}

export interface ImportReport {
  imported: number;
  skipped: number;
  preview: User[];
  rolesNotGiven: string[];
}

type Row = Omit<Skipped, "reason"> & { read: ImportedUser | SkipReason };

const printable = (text: string): string => text.slice(0, 100).replace(/\p{C}/gu, " ");

function readRow({ file, line, cells, problem, short }: RawRow, now: Date): Row {
  const read = problem ? (`importing.problem.${problem}` as const) : readUser(cells, now);
  // Any other text in the address's place could be a password.
  const email = asEmail(cells.email) ?? (cells.email?.includes("@") ? printable(cells.email) : undefined);
  return {
    file,
    line,
    email,
    read:
      short && cells.email && typeof read === "string" && !read.startsWith("problems.")
        ? "importing.problem.fewerCells"
        : read,
  };
}

async function* named(rows: AsyncIterable<RawRow>, file?: string): AsyncGenerator<RawRow> {
  for await (const row of rows) yield { ...row, file };
}

/** Inserts the users that are new, and says why each other row was passed over. */
async function storeBatch(
  run: typeof query,
  rows: Row[],
  now: Date,
  onStored: (stored: ImportedUser) => void,
): Promise<Skipped[]> {
  const users = rows.flatMap(({ read }) => (typeof read === "string" ? [] : read.user));
  const added =
    users.length === 0
      ? []
      : await run<{ id: string; email: string }>(
          sql`${insert("users", users)} ON CONFLICT DO NOTHING RETURNING id, email`,
        );
  // Which addresses an earlier batch stored matters only if a row was refused.
  const before =
    added.length === users.length
      ? []
      : await run<{ email: string }>(sql`
          SELECT email FROM users WHERE email = ANY(${users.map(({ email }) => email)}) AND imported_at = ${now}
          EXCEPT SELECT unnest(${added.map(({ email }) => email)}::text[])`);
  const [fromThisFile, unclaimed] = [
    new Set(before.map(({ email }) => email)),
    new Set(added.map(({ id, email }) => id + email)),
  ];

  const skipped: Skipped[] = [];
  for (const { read, ...place } of rows) {
    if (typeof read === "string") {
      skipped.push({ ...place, reason: read });
      continue;
    }
    const { id, email } = read.user;
    if (unclaimed.delete(id + email)) {
      fromThisFile.add(email);
      onStored(read);
      for (const table of ["passkeys", "identities"] as const) {
        const owned = read[table].map((row) => ({ ...row, userId: id }));
        if (owned.length > 0) await run(sql`${insert(table, owned)} ON CONFLICT DO NOTHING`);
      }
    } else {
      skipped.push({
        ...place,
        reason: `importing.problem.${fromThisFile.has(email) ? "repeated" : "exists"}`,
      });
    }
  }
  return skipped;
}

/**
 * Imports whole or not at all. One file takes no more memory for being large; several are joined in memory. A dry run
 * does all the same work and rolls it back, so its report is exact. Throws `UnusableFile`.
 */
export async function importUsers(sources: Source[], options: ImportOptions): Promise<ImportReport> {
  const { dryRun, columns, maxBytes = MAX_FILE_BYTES, onSkip, onProgress } = options;
  const size = sources.reduce((sum, source) => sum + source.size, 0);
  if (size > maxBytes) throw new UnusableFile("tooLarge", { megabytes: maxBytes / 1024 ** 2 });
  const now = new Date();
  const counts = { imported: 0, skipped: 0 };
  const preview: User[] = [];
  const rolesNotGiven = new Set<string>();
  let bytesRead = 0;
  const rowsOf = (source: Source): AsyncGenerator<RawRow> =>
    readRows(source, columns, (bytes) => (bytesRead += bytes));
  const [only] = sources.length === 1 ? sources : [];
  const rows = only
    ? rowsOf(only)
    : await joinRows(sources.map((source) => named(rowsOf(source), source.name)));

  function noteStored({ user, roleNotGiven }: ImportedUser): void {
    if (preview.length < PREVIEWED) preview.push(user);
    if (roleNotGiven && rolesNotGiven.size < ROLES_NAMED) rolesNotGiven.add(printable(roleNotGiven));
  }

  async function importAll(run: typeof query): Promise<void> {
    const batch: Row[] = [];
    async function flush(): Promise<void> {
      const skipped = await storeBatch(run, batch, now, noteStored);
      skipped.forEach(onSkip);
      counts.skipped += skipped.length;
      counts.imported += batch.splice(0).length - skipped.length;
      onProgress?.(Array.isArray(rows) ? (counts.imported + counts.skipped) / rows.length : bytesRead / size);
    }
    for await (const row of rows) if (batch.push(readRow(row, now)) === BATCH_SIZE) await flush();
    await flush();
    const [heading] = columns.unmatched;
    if (heading) throw new UnusableFile("noSuchColumn", { heading });
    if (counts.imported > 0) for (const write of options.audit(counts.imported)) await run(write);
  }
  await transaction(importAll, { rehearsal: dryRun });
  return { ...counts, preview, rolesNotGiven: [...rolesNotGiven] };
}
