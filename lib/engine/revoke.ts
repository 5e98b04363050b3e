import { deleteAppTokens } from "@/lib/apps/records";
import { withoutChallenges } from "@/lib/challenges/state";
import { deleteGrants } from "@/lib/sessions/grants";
import { deletePendingLogins } from "@/lib/sessions/pending-logins";
import { deleteSessions } from "@/lib/sessions/sessions";
import { deleteTrustedDevices } from "@/lib/sessions/trusted-devices";
import type { User } from "@/lib/users/user";
import type { UnitOfWork } from "./unit-of-work";

/** Ends all that lets someone in without proving themselves anew, and every sign-in that is half done. */
export function revokeAccess(
  unit: UnitOfWork,
  user: User,
  keep: { sessionId?: string; deviceIds?: string[] } = {},
): void {
  unit.write(
    ...deleteSessions(user.id, keep.sessionId),
    deleteTrustedDevices(user.id, keep.deviceIds),
    deleteGrants(user.id),
    deleteAppTokens(user.id),
    deletePendingLogins(user.email),
  );
  unit.address = withoutChallenges(unit.address, () => true);
}

/** For a new second factor, which the account's other sessions and remembered devices have never passed. */
export function endOtherSessions(unit: UnitOfWork, user: User, sessionId: string): void {
  unit.write(...deleteSessions(user.id, sessionId), deleteTrustedDevices(user.id), deleteGrants(user.id));
}
