import sql from "sql-template-tag";
import { withoutChallenges } from "@/lib/challenges/state";
import type { Reason } from "@/lib/contracts/events";
import { asEmail } from "@/lib/contracts/parsers/email";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Role } from "@/lib/contracts/user";
import { revokeAccess } from "@/lib/engine/revoke";
import { mustSend, sendChallenge } from "@/lib/engine/send-challenge";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { eraseUser, forgetAddress, keepAnAdmin } from "@/lib/flows/account/delete";
import { removePasskeys } from "@/lib/flows/factors/manage-passkeys";
import { resetRefusal } from "@/lib/flows/sign-in/reset-password";
import { env } from "@/lib/platform/env";
import type { User } from "@/lib/users/user";
import { transactAsAdmin, type Admin } from "./admin";
import { readPage, type Page } from "./paging";
import { confirmAdmin, tellAdmins } from "./powers";
import { addressHas, containing } from "./search";

export type ListedUser = Pick<
  User,
  "id" | "email" | "name" | "role" | "verifiedAt" | "disabledAt" | "lastSignInAt" | "createdAt"
>;

export async function listUsers(
  _admin: Admin,
  { q, before }: { q?: string; before?: string },
): Promise<Result<Page<ListedUser>>> {
  const email = asEmail(q);
  const match = q && (email ? sql`email = ${email}` : sql`(${addressHas(q)} OR name ILIKE ${containing(q)})`);
  const columns = sql`id, email, name, role, verified_at, disabled_at, last_sign_in_at, created_at`;
  return ok(await readPage<ListedUser>({ table: "users", columns, where: [match] }, before));
}

function changeUser<T>(
  admin: Admin,
  email: string,
  change: Reason,
  decide: (unit: UnitOfWork, user: User) => Result<T> | Promise<Result<T>>,
): Promise<Result<T>> {
  return transactAsAdmin(admin, email, change, (unit) =>
    unit.user ? decide(unit, unit.user) : fail("not_found"),
  );
}

export function disableUser(admin: Admin, email: string): Promise<Result<void>> {
  return changeUser(admin, email, "user-disabled", async (unit, user) => {
    const allowed = await keepAnAdmin(unit, user);
    if (!allowed.ok) return allowed;
    unit.user = { ...user, disabledAt: user.disabledAt ?? unit.now };
    revokeAccess(unit, user);
    return ok();
  });
}

export function enableUser(admin: Admin, email: string): Promise<Result<void>> {
  return changeUser(admin, email, "user-enabled", (unit, user) => {
    unit.user = { ...user, disabledAt: null };
    // Their cooldowns would hold back the first real mail.
    unit.address = withoutChallenges(unit.address, ({ decoy }) => decoy);
    return ok();
  });
}

export function changeRole(admin: Admin, email: string, role: Role): Promise<Result<void>> {
  return changeUser(admin, email, `made-${role}`, async (unit, user) => {
    if (role !== "admin") {
      const allowed = await keepAnAdmin(unit, user);
      if (!allowed.ok) return allowed;
      if (env().adminEmails.includes(email)) return fail("forbidden", { detail: { key: "listedAdmin" } });
    }
    if (role === "admin" && user.role !== "admin") {
      const confirmed = await confirmAdmin(admin);
      if (!confirmed.ok) return confirmed;
      unit.queue(await tellAdmins("madeAdmin", { email, by: admin.user.email }));
    }
    unit.user = { ...user, role };
    return ok();
  });
}

export function removeUsersPasskey(admin: Admin, email: string, id: string): Promise<Result<void>> {
  return changeUser(admin, email, "passkey-removed", async (unit, user) =>
    (await removePasskeys(unit, user, id)) ? ok() : fail("not_found"),
  );
}

export function endSessions(admin: Admin, email: string): Promise<Result<void>> {
  return changeUser(admin, email, "sessions-ended", (unit, user) => ok(revokeAccess(unit, user)));
}

/** This reset needs no backup code, so it is the way back in for someone who has lost theirs. */
export function startPasswordReset(admin: Admin, email: string): Promise<Result<unknown>> {
  return changeUser(admin, email, "reset-started", async (unit, { locale }) => {
    if (!unit.settings.passwordEnabled) return fail("method_disabled");
    if (resetRefusal(unit)) return fail("forbidden");
    return mustSend(
      await sendChallenge(unit, {
        purpose: "reset-password",
        lane: "holder",
        sentByAdmin: true,
        mail: { locale },
      }),
    );
  });
}

export async function deleteUser(admin: Admin, email: string): Promise<Result<void>> {
  return forgetAddress(await changeUser(admin, email, "user-deleted", eraseUser));
}
