import type { Reason } from "@/lib/contracts/events";
import type { PublicUser } from "@/lib/contracts/user";
import type { Step } from "@/lib/engine/unit-of-work";
import { enrol } from "@/lib/flows/factors/backup-codes";
import { newGrant } from "@/lib/sessions/grants";
import { insertSession, newSession } from "@/lib/sessions/sessions";
import { trustDevice } from "@/lib/sessions/trusted-devices";
import { publicUser, type User } from "@/lib/users/user";
import { withPromisedRole } from "./promised-role";

/** What a caller may ask of any way in. */
export interface Entry {
  /** A PKCE challenge. The caller then gets an authorization code in place of a session. */
  challenge?: string;
}

export interface OpenedSession {
  id: string;
  expiresAt: Date;
}

export interface Admission {
  user: PublicUser;
  pass: { session: OpenedSession } | { authorizationCode: string };
  trustedDeviceId?: string;
  /** Set when this sign-in enrolled the account in a required second factor. */
  backupCodes?: string[];
}

export function openSession(step: Step, user: User, how: Reason): OpenedSession {
  const session = newSession(user.id, step.caller, step.settings.sessionDurationDays, step.now);
  step.write(insertSession(session));
  step.audit({ type: "signed_in", how });
  return session;
}

export function grantCode(step: Step, user: User, challenge: string): string {
  const { code, write } = newGrant(user.id, challenge, step.now);
  step.write(write);
  return code;
}

/** The last step of every way in. `how` is for the audit log. */
export function admit(step: Step, user: User, how: Reason, { challenge }: Entry, trust = false): Admission {
  step.user = withPromisedRole(step, { ...user, lastSignInAt: step.now }, { byMailbox: false });
  if (user.lastSignInAt && step.lane === "stranger") step.notify("new-device");

  const mustEnrol = step.settings.secondFactor === "required" && !user.secondFactorAt && user.passwordHash;
  const backupCodes = mustEnrol ? enrol(step, step.user) : undefined;
  const device = trust ? trustDevice(user.id, step.caller, step.now) : undefined;
  if (device) step.write(device.write);

  const pass = challenge
    ? { authorizationCode: grantCode(step, user, challenge) }
    : { session: openSession(step, user, how) };
  return { user: publicUser(step.user), pass, trustedDeviceId: device?.id, backupCodes };
}
