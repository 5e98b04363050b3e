import { withoutFailedLogins } from "@/lib/challenges/state";
import type { StoredProfile } from "@/lib/contracts/profile";
import type { Proved } from "@/lib/contracts/proofs";
import { ok, type Result } from "@/lib/contracts/result";
import { revokeAccess } from "@/lib/engine/revoke";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { createAccount } from "@/lib/flows/account/create";
import { unlinkIdentities } from "@/lib/flows/account/identities";
import { askBeforeSignUp, isSignUp, runAfterSignUp } from "@/lib/flows/account/sign-up";
import { deleteRegistrations } from "@/lib/users/registrations";
import type { User } from "@/lib/users/user";
import { withPromisedRole } from "./promised-role";

/** What follows from holding the mailbox, or for a newcomer from a provider's word: the account exists, is verified, and has the role it was promised. */
export async function verifyAddress(
  unit: UnitOfWork,
  { methods, how, purpose, chosen }: Proved,
  profile: StoredProfile,
): Promise<Result<User>> {
  const signUp = isSignUp(unit.user);
  const allowed = signUp ? await askBeforeSignUp(unit, profile, how) : ok();
  if (!allowed.ok) return allowed;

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
  const byMailbox = methods.includes("mailbox");
  unit.user = withPromisedRole(
    unit,
    { ...user, profile, vouchedAt: byMailbox ? null : unit.now },
    { byMailbox },
  );
  // Whoever made the account on a provider's word may not be the person who reads its mail, and to whom the role was promised.
  if (user.vouchedAt && unit.user.role !== user.role && !methods.includes("provider")) {
    revokeAccess(unit, user);
    await unlinkIdentities(unit, user);
  }
  if (signUp) runAfterSignUp(unit, user);
  return ok(unit.user);
}
