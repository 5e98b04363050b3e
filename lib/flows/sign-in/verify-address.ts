import { withoutFailedLogins } from "@/lib/challenges/state";
import type { Proved } from "@/lib/contracts/proofs";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { createAccount } from "@/lib/flows/account/create";
import { deleteRegistrations } from "@/lib/users/registrations";
import type { User } from "@/lib/users/user";
import { withPromisedRole } from "./promised-role";

/** What follows from holding the mailbox: the account exists, is verified, and has the role it was promised. */
export function verifyAddress(unit: UnitOfWork, { methods, purpose, chosen }: Omit<Proved, "how">): User {
  let user = unit.user ?? createAccount(unit, purpose);
  if (!user.verifiedAt) {
    // A password that came with an unverified address may be anyone's, unless this person has given it.
    const passwordHash = methods.includes("password") ? user.passwordHash : (chosen?.passwordHash ?? null);
    user = {
      ...user,
      verifiedAt: unit.now,
      locale: unit.caller.locale,
      name: chosen?.name ?? user.name,
      passwordHash,
    };
    // An app that waits for this moment by trying the pending password has been charged for each try.
    unit.address = withoutFailedLogins(unit.address);
    unit.audit({ type: "email_verified", purpose });
    // Pending passwords from before this moment may be anyone's too. Later ones can never be claimed, and are left to
    // expire: dropping them would tell whoever chose one that the owner had just signed in (G5).
    unit.write(deleteRegistrations(unit.email));
  }
  unit.user = withPromisedRole(unit, user, { byMailbox: true });
  return unit.user;
}
