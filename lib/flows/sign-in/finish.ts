import type { Reason } from "@/lib/contracts/events";
import type { PublicUser } from "@/lib/contracts/user";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { issueBackupCodes } from "@/lib/flows/factors/backup-codes";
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

export interface SignedIn {
  user: PublicUser;
  pass: { session: OpenedSession } | { authorizationCode: string };
  trustedDeviceId?: string;
  /** Set when this sign-in enrolled the account in a required second factor. */
  backupCodes?: string[];
}

export function openSession(unit: UnitOfWork, user: User, how: Reason): OpenedSession {
  const session = newSession(user.id, unit.caller, unit.settings.sessionDurationDays, unit.now);
  unit.write(insertSession(session));
  unit.audit({ type: "signed_in", how });
  return session;
}

export function issueAuthorizationCode(unit: UnitOfWork, user: User, challenge: string): string {
  const { code, write } = newGrant(user.id, challenge, unit.now);
  unit.write(write);
  return code;
}

/** The last unit of work of every way in. `how` is for the audit log. */
export function finishSignIn(
  unit: UnitOfWork,
  user: User,
  how: Reason,
  { challenge }: Entry,
  trust = false,
): SignedIn {
  unit.user = withPromisedRole(unit, { ...user, lastSignInAt: unit.now }, { byMailbox: false });
  if (user.lastSignInAt && unit.lane === "stranger") unit.notify("new-device");

  const mustEnrol = unit.settings.secondFactor === "required" && !user.secondFactorAt && user.passwordHash;
  const backupCodes = mustEnrol ? issueBackupCodes(unit, unit.user) : undefined;
  const device = trust ? trustDevice(user.id, unit.caller, unit.now) : undefined;
  if (device) unit.write(device.write);

  const pass = challenge
    ? { authorizationCode: issueAuthorizationCode(unit, user, challenge) }
    : { session: openSession(unit, user, how) };
  return { user: publicUser(unit.user), pass, trustedDeviceId: device?.id, backupCodes };
}
