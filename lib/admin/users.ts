// Changes to users. The admin pages, the HTTP API and `users` in @/lib/auth all come here.
import { isDeepStrictEqual } from "node:util";
import type { z } from "zod";
import { withoutChallenges } from "@/lib/challenges/state";
import type { createUserInput, ManagedUser, userChanges } from "@/lib/contracts/api/management";
import type { Reason } from "@/lib/contracts/events";
import { withProfileChanges } from "@/lib/contracts/profile";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Role } from "@/lib/contracts/user";
import { revokeAccess } from "@/lib/engine/revoke";
import { mustSend, sendChallenge } from "@/lib/engine/send-challenge";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { createAccount } from "@/lib/flows/account/create";
import { eraseUser, forgetAddress, keepAnAdmin } from "@/lib/flows/account/delete";
import { isSignUp, runAfterSignUp } from "@/lib/flows/account/sign-up";
import { dropAuthenticator } from "@/lib/flows/factors/authenticator";
import { removePasskeys } from "@/lib/flows/factors/remove-passkeys";
import { CHANGE_AUTHENTICATOR, checkStepUp } from "@/lib/flows/factors/step-up";
import { resetRefusal } from "@/lib/flows/sign-in/reset-password";
import { isListedAdmin } from "@/lib/platform/owners";
import { deleteRegistrations } from "@/lib/users/registrations";
import { withRole, withRoleInForce } from "@/lib/users/roles";
import type { User } from "@/lib/users/user";
import { transactAsAdmin, type Admin } from "./admin";
import { alwaysConfirm, confirmAdmin, tellAdmins } from "./powers";
import { findUser, managedUser } from "./user-list";

/** A user's address, or their id. */
export type Who = string | { id: string };

async function changeUser<T>(
  admin: Admin,
  who: Who,
  change: Reason | undefined,
  decide: (unit: UnitOfWork, user: User) => Result<T> | Promise<Result<T>>,
): Promise<Result<T>> {
  const found = typeof who === "string" ? ok({ email: who, id: undefined }) : await findUser(admin, who);
  if (!found.ok) return found;
  const { email, id } = found.value;
  // The address may have passed to another account since the id was looked up.
  return transactAsAdmin(admin, email, change, (unit) =>
    unit.user && unit.user.id === (id ?? unit.user.id) ? decide(unit, unit.user) : fail("not_found"),
  );
}

/** For a change that could lead into someone's account. */
async function changeConfirmed<T>(...change: Parameters<typeof changeUser<T>>): Promise<Result<T>> {
  const confirmed = await confirmAdmin(change[0]);
  return confirmed.ok ? changeUser(...change) : confirmed;
}

/** For demoting or disabling someone, who may be an admin. */
async function checkRemoval(admin: Admin, unit: UnitOfWork, user: User): Promise<Result<void>> {
  const allowed = await keepAnAdmin(unit, user);
  return allowed.ok && user.role === "admin" ? confirmAdmin(admin) : allowed;
}

async function checkRole(admin: Admin, unit: UnitOfWork, user: User, role: Role): Promise<Result<void>> {
  if (role === "admin") {
    const confirmed = await confirmAdmin(admin);
    if (confirmed.ok) unit.queue(await tellAdmins("madeAdmin", { email: user.email, by: admin.name }));
    return confirmed;
  }
  const allowed = await checkRemoval(admin, unit, user);
  const listed = user.role === "admin" && isListedAdmin(user.email);
  return allowed.ok && listed ? fail("forbidden", { detail: { key: "listedAdmin" } }) : allowed;
}

/** Makes an account that gets in while registration is closed. Its owner is sent nothing. */
export function createUser(
  admin: Admin,
  input: z.output<typeof createUserInput>,
): Promise<Result<ManagedUser>> {
  const { email, name, role = "user", emailVerified } = input;
  return transactAsAdmin(admin, email, "user-created", async (unit) => {
    // Anyone can leave an unfinished registration, so one of those does not make the address taken.
    if (!isSignUp(unit.user) || unit.user?.disabledAt)
      return fail("conflict", { detail: { key: "addressTaken" } });
    const profile = withProfileChanges({}, input.profile, unit.now, { mayEmpty: true });
    if (!profile.ok) return profile;
    const user = unit.user ?? createAccount(unit);
    const allowed = role === "admin" ? await checkRole(admin, unit, user, role) : ok();
    if (!allowed.ok) {
      unit.undo();
      return allowed;
    }

    const verifiedAt = emailVerified ? unit.now : null;
    unit.user = {
      ...withRole(user, role),
      name: name || null,
      profile: profile.value,
      verifiedAt,
      importedAt: unit.now,
    };
    unit.address = withoutChallenges(unit.address, ({ decoy }) => decoy);
    unit.write(deleteRegistrations(email));
    runAfterSignUp(unit, unit.user);
    return ok(managedUser(unit.user));
  });
}

function auditChanges(unit: UnitOfWork, before: User, after: User): void {
  const audit = (how: Reason, detail?: string): void => unit.audit({ type: "admin_change", how, detail });
  if (after.role !== before.role) {
    if (after.role === "admin" || (before.role === "admin" && after.role === "user"))
      audit(after.role === "admin" ? "made-admin" : "made-user");
    else audit("role-changed", `${before.role} → ${after.role}`);
  }
  if (after.disabledAt !== before.disabledAt) audit(after.disabledAt ? "user-disabled" : "user-enabled");
  if (after.name !== before.name || !isDeepStrictEqual(after.profile, before.profile)) audit("user-updated");
}

/** Makes all of the changes, or none. */
export function updateUser(
  admin: Admin,
  who: Who,
  changes: z.output<typeof userChanges>,
): Promise<Result<ManagedUser>> {
  return changeUser(admin, who, undefined, async (unit, stored) => {
    const user = withRoleInForce(stored);
    const { name = user.name, role = user.role, disabled = user.disabledAt !== null } = changes;
    const profile = withProfileChanges(user.profile, changes.profile, unit.now, { mayEmpty: true });
    if (!profile.ok) return profile;
    const mayDisable = disabled && !user.disabledAt ? await checkRemoval(admin, unit, user) : ok();
    const restoresAdmin = role === "admin" && user.disabledAt !== null && !disabled;
    const allowed =
      mayDisable.ok && (role !== user.role || restoresAdmin)
        ? await checkRole(admin, unit, user, role)
        : mayDisable;
    if (!allowed.ok) return allowed;

    const disabledAt = disabled ? (user.disabledAt ?? unit.now) : null;
    unit.user = {
      ...(role === user.role ? user : withRole(user, role)),
      name: name || null,
      profile: profile.value,
      disabledAt,
    };
    if (disabled && !user.disabledAt) revokeAccess(unit, user);
    // The cooldowns of its decoys would hold back the first real mail.
    if (!disabled && user.disabledAt) unit.address = withoutChallenges(unit.address, ({ decoy }) => decoy);
    auditChanges(unit, user, unit.user);
    return ok(managedUser(unit.user));
  });
}

export function removeUsersPasskey(admin: Admin, email: string, id: string): Promise<Result<void>> {
  return changeConfirmed(admin, email, "passkey-removed", async (unit, user) =>
    (await removePasskeys(unit, user, { id })) ? ok() : fail("not_found"),
  );
}

/** For someone who has lost the app and their backup codes. */
export async function removeUsersAuthenticator(admin: Admin, email: string): Promise<Result<void>> {
  // Their own is guarded as on their account page, where an emailed code will not do.
  const confirmed = await (admin.user?.email === email
    ? checkStepUp(admin.caller, CHANGE_AUTHENTICATOR)
    : alwaysConfirm(admin));
  return confirmed.ok ? changeUser(admin, email, "authenticator-removed", dropAuthenticator) : confirmed;
}

export function endSessions(admin: Admin, who: Who): Promise<Result<void>> {
  return changeUser(admin, who, "sessions-ended", (unit, user) => {
    revokeAccess(unit, user);
    unit.announce([
      { type: "user.signed_out", data: { userId: user.id, email: user.email, ip: null, method: "admin" } },
    ]);
    return ok();
  });
}

/** This reset needs no backup code, so it is the way back in for someone who has lost theirs. */
export function startPasswordReset(admin: Admin, email: string): Promise<Result<unknown>> {
  return changeConfirmed(admin, email, "reset-started", async (unit, { locale }) => {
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

export async function deleteUser(admin: Admin, who: Who): Promise<Result<void>> {
  return forgetAddress(await changeConfirmed(admin, who, "user-deleted", eraseUser));
}
