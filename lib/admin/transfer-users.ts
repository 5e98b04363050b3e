import sql from "sql-template-tag";
import { MAX_UPLOAD_BYTES } from "@/lib/contracts/import";
import { ok } from "@/lib/contracts/result";
import { checkStepUp } from "@/lib/flows/factors/step-up";
import { commit } from "@/lib/platform/writes";
import { UNFINISHED, type User } from "@/lib/users/user";
import { auditChange, forAdmins } from "./authorise";
import { csvStream } from "./csv";
import type { Source } from "./import/decode";
import { importUsers, type Skipped } from "./import/import-users";
import { readAll } from "./paging";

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
    },
    readAll({ table: "users", columns, where: [sql`NOT (${UNFINISHED})`] }),
  );
}

export const exportUsers = forAdmins(async (admin) => {
  const confirmed = await checkStepUp(admin.caller, "export-users");
  if (!confirmed.ok) return confirmed;
  await commit(auditChange(admin, "users-exported"));
  return ok(usersCsv());
});

export const uploadUsers = forAdmins(async (admin, file: Source, dryRun: boolean) => {
  const skipped: Skipped[] = [];
  const { imported } = await importUsers(file, {
    dryRun,
    maxBytes: MAX_UPLOAD_BYTES,
    onSkip: (row) => skipped.push(row),
    audit: (count) => auditChange(admin, "users-imported", String(count)),
  });
  return ok({ imported, skipped });
});
