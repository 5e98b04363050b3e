import { deleteConsent, findClient, hasConsent } from "@/lib/apps/clients";
import { deleteAppTokens } from "@/lib/apps/records";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { endOtherSessions, revokeAccess } from "@/lib/engine/revoke";
import { transactAsUser } from "@/lib/engine/session";
import { issueBackupCodes } from "@/lib/flows/factors/backup-codes";
import { transactConfirmed, transactOnFactors } from "@/lib/flows/factors/step-up";
import { prisma } from "@/lib/platform/prisma";
import { deleteSession } from "@/lib/sessions/sessions";
import { deleteTrustedDevice, deleteTrustedDevices } from "@/lib/sessions/trusted-devices";
import { checkNewPassword } from "@/lib/users/password-rules";
import { hashPassword } from "@/lib/users/passwords";
import { NO_AUTHENTICATOR } from "@/lib/users/user";

export function setPassword(caller: Caller, password: string): Promise<Result<void>> {
  return transactConfirmed(caller, "change-password", async (unit, user, sessionId) => {
    if (!unit.settings.passwordEnabled) return fail("method_disabled");
    const acceptable = await checkNewPassword(password, user.email, unit.settings);
    if (!acceptable.ok) return acceptable;

    unit.user = { ...user, passwordHash: await unit.once("hash", () => hashPassword(password)) };
    revokeAccess(unit, user, { sessionId });
    unit.audit({ type: "account_changed", how: "password-changed" });
    unit.notify("password-changed");
    return ok();
  });
}

/** Turns the second factor on, or renews its backup codes where it is on already. */
export function enableSecondFactor(caller: Caller): Promise<Result<string[]>> {
  return transactOnFactors(caller, (unit, user, sessionId) => {
    const { secondFactor, passwordEnabled } = unit.settings;
    if (secondFactor === "off" || !(passwordEnabled || user.authenticator)) return fail("method_disabled");
    if (!user.passwordHash && !user.authenticator)
      return fail("forbidden", { detail: { key: "passwordFirst" } });
    if (!user.secondFactorAt) endOtherSessions(unit, user, sessionId);
    return ok(issueBackupCodes(unit, user));
  });
}

export function disableSecondFactor(caller: Caller): Promise<Result<void>> {
  return transactOnFactors(caller, (unit, user) => {
    if (unit.settings.secondFactor === "required")
      return fail("forbidden", { detail: { key: "secondFactorRequired" } });
    if (!user.secondFactorAt) return ok();
    unit.user = { ...user, ...NO_AUTHENTICATOR, secondFactorAt: null, backupCodes: [] };
    unit.write(deleteTrustedDevices(user.id));
    unit.audit({ type: "account_changed", how: "second-factor-off" });
    unit.notify("second-factor-off");
    return ok();
  });
}

/** Ends one of the caller's sessions with its device's trust, or that trust alone. An id that is not theirs matches nothing. */
export function revokeOne(caller: Caller, id: string): Promise<Result<void>> {
  return transactAsUser(caller, async (unit, user) => {
    const own = { where: { id, userId: user.id } };
    const session = await prisma().session.findFirst(own);
    if (!session && (await prisma().trustedDevice.count(own)) === 0) return ok();
    unit.write(deleteSession(user.id, id), deleteTrustedDevice(user.id, session?.trustedDeviceId ?? id));
    if (session) unit.user = { ...user, revokedSessions: [id, ...user.revokedSessions].slice(0, 50) };
    unit.audit({ type: "signed_out", how: "revoked" });
    return ok();
  });
}

export function signOutElsewhere(caller: Caller): Promise<Result<void>> {
  return transactAsUser(caller, (unit, user, sessionId) => {
    revokeAccess(unit, user, { sessionId, deviceIds: caller.trustedDeviceIds });
    unit.audit({ type: "signed_out", how: "elsewhere" });
    return ok();
  });
}

/** The app's tokens end at once, and it must ask for consent again. */
export function disconnectApp(caller: Caller, clientId: string): Promise<Result<void>> {
  return transactAsUser(caller, async (unit, user) => {
    const client = (await hasConsent(user.id, clientId, [])) && (await findClient(clientId));
    if (!client) return fail("not_found");
    unit.write(deleteConsent(user.id, clientId), deleteAppTokens(user.id, clientId));
    unit.audit({ type: "account_changed", how: "app-disconnected", detail: client.name });
    return ok();
  });
}
