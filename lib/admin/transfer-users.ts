import sql from "sql-template-tag";
import { insertEvents } from "@/lib/audit/record";
import { profileFields } from "@/lib/contracts/profile";
import { ok, type Result } from "@/lib/contracts/result";
import { later, MINUTE } from "@/lib/contracts/time";
import { checkStepUp } from "@/lib/flows/factors/step-up";
import { query } from "@/lib/platform/db";
import { log } from "@/lib/platform/log";
import { roleInForce } from "@/lib/platform/owners";
import { commit, insert } from "@/lib/platform/writes";
import { UNFINISHED, type User } from "@/lib/users/user";
import { changeEvent, saveChange, type Admin } from "./admin";
import { csvStream } from "./csv";
import type { Source } from "./import/decode";
import { importUsers, type ImportOptions, type ImportReport, type ReportedRow } from "./import/import-users";
import { readAll } from "./paging";
import { confirmAdmin } from "./powers";
import { uploadLimit } from "./upload-limit";

/** A ticked checkbox is written as its time. */
function profileCell({ profile }: User, name: string): string | null {
  const value = profile[name];
  return typeof value === "object" ? value.acceptedAt : (value ?? null);
}

/**
 * Every user, in a file that imports again. It holds password hashes. Unfinished registrations stay out: anyone can
 * make one, and imported it would get past closed registration.
 */
export function usersCsv(): ReadableStream<Uint8Array> {
  const columns = sql`*, (
    SELECT json_agg(json_build_object(
      'id', p.id, 'name', p.name, 'publicKey', p.public_key, 'counter', p.counter, 'transports', p.transports,
      'createdAt', to_char(p.created_at, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')) ORDER BY p.id)::text
    FROM passkeys p WHERE p.user_id = users.id) AS passkeys, (
    SELECT json_agg(json_build_object(
      'id', i.id, 'issuer', i.issuer, 'subject', i.subject, 'provider', i.provider, 'email', i.email, 'unproved', i.unproved,
      'createdAt', to_char(i.created_at, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')) ORDER BY i.id)::text
    FROM identities i WHERE i.user_id = users.id ) AS identities`;
  return csvStream<User & Record<"passkeys" | "identities", string | null>>(
    {
      id: (user) => user.id,
      email: (user) => user.email,
      name: (user) => user.name,
      role: roleInForce,
      locale: (user) => user.locale,
      created_at: (user) => user.createdAt,
      verified_at: (user) => user.verifiedAt,
      disabled_at: (user) => user.disabledAt,
      last_sign_in_at: (user) => user.lastSignInAt,
      password_hash: (user) => user.passwordHash,
      second_factor_at: (user) => user.secondFactorAt,
      backup_code_digests: (user) => user.backupCodes.join(" "),
      passkeys: (user) => user.passkeys,
      outside_identities: (user) => user.identities,
      sealed_authenticator: (user) => user.authenticator,
      authenticator_at: (user) => user.authenticatorAt,
      ...Object.fromEntries(
        profileFields().map(([name]) => [`profile.${name}`, (user: User) => profileCell(user, name)]),
      ),
    },
    readAll({ table: "users", columns, where: [sql`NOT (${UNFINISHED})`] }),
  );
}

export async function exportUsers(admin: Admin): Promise<Result<ReadableStream<Uint8Array>>> {
  const confirmed = await checkStepUp(admin.caller, "export-users");
  if (!confirmed.ok) return confirmed;
  await saveChange(changeEvent(admin, "users-exported"));
  return ok(usersCsv());
}

const progressKey = ({ user }: Admin): string => `import:${user?.id}`;

/** The page may ask another instance, so the percentage is kept in the database, outside the import's transaction. */
function progressRecorder(admin: Admin): (share: number) => void {
  let last = -Infinity;
  return (share) => {
    const percent = Math.round(100 * share) || 0;
    if (percent < last + 2) return;
    last = percent;
    const row = {
      key: progressKey(admin),
      hits: percent,
      expiresAt: later(new Date(), percent < 100 ? MINUTE : 0),
    };
    const save = sql`${insert("rate_counters", [row])} ON CONFLICT (key) DO UPDATE SET hits = excluded.hits, expires_at = excluded.expires_at`;
    commit([save]).catch((err: unknown) => log().warn({ err }, "Could not record an import's progress"));
  };
}

export async function readImportProgress(admin: Admin): Promise<Result<{ percent: number }>> {
  const [row] = await query<{ hits: number }>(
    sql`SELECT hits FROM rate_counters WHERE key = ${progressKey(admin)} AND expires_at > ${new Date()}`,
  );
  return ok({ percent: row?.hits ?? 0 });
}

/** An import chooses ids and passwords, so it takes the admin's step-up. `rows` has the skipped ones first. */
export async function uploadUsers(
  admin: Admin,
  files: Source[],
  { dryRun, columns }: Pick<ImportOptions, "dryRun" | "columns">,
): Promise<Result<ImportReport & { rows: ReportedRow[] }>> {
  const confirmed = dryRun ? ok() : await confirmAdmin(admin);
  if (!confirmed.ok) return confirmed;
  const skipped: ReportedRow[] = [];
  const noted: ReportedRow[] = [];
  const report = await importUsers(files, {
    dryRun,
    columns,
    maxBytes: uploadLimit().fileBytes,
    onSkip: (row) => skipped.push(row),
    onNote: (row) => noted.push(row),
    onProgress: progressRecorder(admin),
    audit: (count) => insertEvents([changeEvent(admin, "users-imported", String(count))]),
  });
  return ok({ ...report, rows: [...skipped, ...noted] });
}
