import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { revokeAccess } from "@/lib/engine/revoke";
import { transactAsUser } from "@/lib/engine/session";
import { enrol } from "@/lib/flows/factors/backup-codes";
import { transactConfirmed } from "@/lib/flows/factors/step-up";
import { prisma } from "@/lib/platform/prisma";
import { deleteSession } from "@/lib/sessions/sessions";
import { deleteTrustedDevice, deleteTrustedDevices } from "@/lib/sessions/trusted-devices";
import { checkNewPassword } from "@/lib/users/password-rules";
import { hashPassword } from "@/lib/users/passwords";

export function setPassword(caller: Caller, password: string): Promise<Result<void>> {
  return transactConfirmed(caller, "change-password", async (step, user, sessionId) => {
    if (!step.settings.passwordEnabled) return fail("method_disabled");
    const acceptable = await checkNewPassword(password, user.email, step.settings);
    if (!acceptable.ok) return acceptable;

    step.user = { ...user, passwordHash: await step.once("hash", () => hashPassword(password)) };
    revokeAccess(step, user, { sessionId });
    step.audit({ type: "account_changed", how: "password-changed" });
    step.notify("password-changed");
    return ok();
  });
}

/** Turns the second factor on, or renews its backup codes where it is on already. */
export function enableSecondFactor(caller: Caller): Promise<Result<string[]>> {
  return transactConfirmed(caller, "change-factors", (step, user) => {
    if (step.settings.secondFactor === "off" || !step.settings.passwordEnabled)
      return fail("method_disabled");
    if (!user.passwordHash) return fail("forbidden", { detail: { key: "passwordFirst" } });
    return ok(enrol(step, user));
  });
}

export function disableSecondFactor(caller: Caller): Promise<Result<void>> {
  return transactConfirmed(caller, "change-factors", (step, user) => {
    if (step.settings.secondFactor === "required")
      return fail("forbidden", { detail: { key: "secondFactorRequired" } });
    if (!user.secondFactorAt) return ok();
    step.user = { ...user, secondFactorAt: null, backupCodes: [] };
    step.write(deleteTrustedDevices(user.id));
    step.audit({ type: "account_changed", how: "second-factor-off" });
    step.notify("second-factor-off");
    return ok();
  });
}

/** Ends one of the caller's sessions or trusted devices. An id that is not theirs matches nothing. */
export function revokeOne(caller: Caller, id: string): Promise<Result<void>> {
  return transactAsUser(caller, async (step, user) => {
    const own = { where: { id, userId: user.id } };
    if ((await prisma().session.count(own)) + (await prisma().trustedDevice.count(own)) === 0) return ok();
    step.write(deleteSession(user.id, id), deleteTrustedDevice(user.id, id));
    step.audit({ type: "signed_out", how: "revoked" });
    return ok();
  });
}

export function signOutElsewhere(caller: Caller): Promise<Result<void>> {
  return transactAsUser(caller, (step, user, sessionId) => {
    revokeAccess(step, user, { sessionId, deviceIds: caller.trustedDeviceIds });
    step.audit({ type: "signed_out", how: "elsewhere" });
    return ok();
  });
}
