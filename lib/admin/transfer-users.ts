import sql from "sql-template-tag";
import { insertEvents } from "@/lib/audit/record";
import { MAX_UPLOAD_BYTES } from "@/lib/contracts/import";
import { profileFields } from "@/lib/contracts/profile";
import { ok, type Result } from "@/lib/contracts/result";
import { checkStepUp } from "@/lib/flows/factors/step-up";
import { UNFINISHED, type User } from "@/lib/users/user";
import { changeEvent, saveChange, type Admin } from "./admin";
import { csvStream } from "./csv";
import type { Source } from "./import/decode";
import { importUsers, type Skipped } from "./import/import-users";
import { readAll } from "./paging";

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
    FROM passkeys p WHERE p.user_id = users.id) AS passkeys`;
  return csvStream<User & { passkeys: string | null }>(
    {
      id: (user) => user.id,
      email: (user) => user.email,
      name: (user) => user.name,
      role: (user) => user.role,
      locale: (user) => user.locale,
      created_at: (user) => user.createdAt,
      verified_at: (user) => user.verifiedAt,
      disabled_at: (user) => user.disabledAt,
      last_sign_in_at: (user) => user.lastSignInAt,
      password_hash: (user) => user.passwordHash,
      second_factor_at: (user) => user.secondFactorAt,
      backup_code_digests: (user) => user.backupCodes.join(" "),
      passkeys: (user) => user.passkeys,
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

export async function uploadUsers(
  admin: Admin,
  file: Source,
  dryRun: boolean,
): Promise<Result<{ imported: number; skipped: Skipped[] }>> {
  const skipped: Skipped[] = [];
  const { imported } = await importUsers(file, {
    dryRun,
    maxBytes: MAX_UPLOAD_BYTES,
    onSkip: (row) => skipped.push(row),
    audit: (count) => insertEvents([changeEvent(admin, "users-imported", String(count))]),
  });
  return ok({ imported, skipped });
}
