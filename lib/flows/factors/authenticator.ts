// Adding and removing an authenticator app.
import { fail, ok, type Result } from "@/lib/contracts/result";
import { MINUTE } from "@/lib/contracts/time";
import type { Caller } from "@/lib/engine/caller";
import { endOtherSessions } from "@/lib/engine/revoke";
import { transactAsUser } from "@/lib/engine/session";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { seal, unseal } from "@/lib/platform/sealed";
import { deletePendingLogins } from "@/lib/sessions/pending-logins";
import { deleteTrustedDevices } from "@/lib/sessions/trusted-devices";
import { authenticatorUri, newAuthenticatorSecret, stepOf } from "@/lib/users/authenticators";
import { withNewBackupCodes } from "@/lib/users/backup-codes";
import { NO_AUTHENTICATOR, type User } from "@/lib/users/user";
import { transactOnFactors } from "./step-up";

/** Longer than a step-up lasts, since the person may have to install the app first. */
const ENROLMENT_LIFETIME = 20 * MINUTE;

export interface Enrolment {
  secret: string;
  uri: string;
}

async function enrolmentOf({ settings, email }: UnitOfWork, secret: string): Promise<Result<Enrolment>> {
  return ok({ secret, uri: await authenticatorUri(secret, settings.appName, email) });
}

function pendingSecret({ authenticatorPending }: User, sessionId: string, now: Date): string | undefined {
  const text = authenticatorPending && unseal("authenticator", authenticatorPending);
  const [secret, owner, expiresAt] = text?.split(" ") ?? [];
  return owner === sessionId && Number(expiresAt) > +now ? secret : undefined;
}

/** Changes nothing about signing in. An app that is in use stays so until the new one has given a value. */
export function startEnrolment(caller: Caller): Promise<Result<Enrolment>> {
  return transactOnFactors(caller, async (unit, user, sessionId) => {
    if (unit.settings.secondFactor === "off") return fail("method_disabled");
    const secret = await newAuthenticatorSecret();
    const pending = [secret, sessionId, +unit.now + ENROLMENT_LIFETIME].join(" ");
    unit.user = { ...user, authenticatorPending: seal("authenticator", pending) };
    return enrolmentOf(unit, secret);
  });
}

/** The enrolment that this session has started, if any. */
export function readEnrolment(caller: Caller): Promise<Result<Enrolment | undefined>> {
  return transactAsUser<Enrolment | undefined>(caller, (unit, user, sessionId) => {
    const secret = pendingSecret(user, sessionId, unit.now);
    return secret ? enrolmentOf(unit, secret) : ok(undefined);
  });
}

/** Gives new backup codes. A wrong value costs no attempt: its sender has just been shown the secret. */
export function completeEnrolment(caller: Caller, code: string): Promise<Result<string[]>> {
  return transactAsUser(caller, async (unit, before, sessionId) => {
    if (unit.settings.secondFactor === "off") return fail("method_disabled");
    const secret = pendingSecret(before, sessionId, unit.now);
    if (!secret) return fail("code_expired", { detail: { key: "enrolmentLapsed" } });
    const step = await stepOf(secret, code, unit.now);
    if (step === undefined) return fail("invalid_code", { detail: { key: "totpWrong" } });

    const { user, codes } = withNewBackupCodes(before);
    unit.user = {
      ...user,
      secondFactorAt: user.secondFactorAt ?? unit.now,
      authenticator: seal("authenticator", secret),
      authenticatorStep: step,
      authenticatorAt: user.authenticatorAt ?? unit.now,
      authenticatorPending: null,
    };
    endOtherSessions(unit, user, sessionId);

    unit.audit({ type: "account_changed", how: "authenticator-added" });
    unit.notify("authenticator-added");
    return ok(codes);
  });
}

/** Two-step verification goes back to emailed codes if it was on before the app, or is required. Otherwise it ends. */
export function dropAuthenticator(unit: UnitOfWork, user: User): Result<void> {
  if (!user.authenticator) return fail("not_found");
  const wasOn = Number(user.secondFactorAt) < Number(user.authenticatorAt);
  const stays =
    user.passwordHash &&
    unit.settings.passwordEnabled &&
    (wasOn || unit.settings.secondFactor === "required");
  unit.user = { ...user, ...NO_AUTHENTICATOR, ...(!stays && { secondFactorAt: null, backupCodes: [] }) };
  unit.write(deleteTrustedDevices(user.id), deletePendingLogins(user.email));
  unit.audit({ type: "account_changed", how: "authenticator-removed" });
  unit.notify("authenticator-removed");
  return ok();
}

export function removeAuthenticator(caller: Caller): Promise<Result<void>> {
  return transactOnFactors(caller, dropAuthenticator);
}
