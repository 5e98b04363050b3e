import { withoutFailedLogins } from "@/lib/challenges/state";
import type { Proof } from "@/lib/engine/prove";
import type { Step } from "@/lib/engine/unit-of-work";
import { deleteRegistrations } from "@/lib/users/registrations";
import { newUser, type User } from "@/lib/users/user";
import { withPromisedRole } from "./promised-role";

/** What follows from holding the mailbox: the account exists, is verified, and has the role it was promised. */
export function verifyAddress(
  step: Step,
  proof: Proof<"sign-in" | "verify-email" | "reset-password" | "invite" | "second-factor">,
): User {
  const { purpose } = proof.challenge;
  if (!step.user) step.audit({ type: "user_created", purpose });
  let user = step.user ?? newUser(step.email, step.caller.locale, step.now);

  if (!user.verifiedAt) {
    // An import can bring a password along with an unverified address, and that may be anyone's too.
    user = { ...user, verifiedAt: step.now, locale: step.caller.locale, passwordHash: null };
    // An app that waits for this moment by trying the pending password has been charged for each try.
    step.address = withoutFailedLogins(step.address);
    step.audit({ type: "email_verified", purpose });
    // Passwords chosen before this moment may be anyone's. Later ones can never be claimed, and are left to expire:
    // dropping them would tell whoever chose one that the owner had just signed in (G5).
    step.write(deleteRegistrations(step.email));
  }

  step.user = withPromisedRole(step, user, { byMailbox: true });
  return step.user;
}
