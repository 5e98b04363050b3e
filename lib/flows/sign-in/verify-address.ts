import { withoutFailedLogins } from "@/lib/challenges/state";
import type { Proof } from "@/lib/engine/prove";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { deleteRegistrations } from "@/lib/users/registrations";
import { newUser, type User } from "@/lib/users/user";
import { withPromisedRole } from "./promised-role";

/** What follows from holding the mailbox: the account exists, is verified, and has the role it was promised. */
export function verifyAddress(
  unit: UnitOfWork,
  proof: Proof<"sign-in" | "verify-email" | "reset-password" | "invite" | "second-factor">,
): User {
  const { purpose } = proof.challenge;
  if (!unit.user) unit.audit({ type: "user_created", purpose });
  let user = unit.user ?? newUser(unit.email, unit.caller.locale, unit.now);

  if (!user.verifiedAt) {
    // An import can bring a password along with an unverified address, and that may be anyone's too.
    user = { ...user, verifiedAt: unit.now, locale: unit.caller.locale, passwordHash: null };
    // An app that waits for this moment by trying the pending password has been charged for each try.
    unit.address = withoutFailedLogins(unit.address);
    unit.audit({ type: "email_verified", purpose });
    // Passwords chosen before this moment may be anyone's. Later ones can never be claimed, and are left to expire:
    // dropping them would tell whoever chose one that the owner had just signed in (G5).
    unit.write(deleteRegistrations(unit.email));
  }

  unit.user = withPromisedRole(unit, user, { byMailbox: true });
  return unit.user;
}
