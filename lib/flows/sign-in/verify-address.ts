import { forgetOrigins } from "@/lib/audit/record";
import { withoutFailedLogins } from "@/lib/challenges/state";
import type { StoredProfile } from "@/lib/contracts/profile";
import type { Proved } from "@/lib/contracts/proofs";
import { ok, type Result } from "@/lib/contracts/result";
import { revokeAccess } from "@/lib/engine/revoke";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { createAccount } from "@/lib/flows/account/create";
import { unlinkIdentities } from "@/lib/flows/account/identities";
import { askBeforeSignUp, isSignUp, runAfterSignUp } from "@/lib/flows/account/sign-up";
import { findIdentity } from "@/lib/users/identities";
import { deleteRegistrations } from "@/lib/users/registrations";
import type { User } from "@/lib/users/user";
import { removePasskeys } from "@/lib/flows/factors/remove-passkeys";
import { withPromisedRole } from "./promised-role";

/**
 * Whoever held an account while its address was unproved may not be the person who has proved it now. They are the
 * same if this sign-in also showed something that the account had, or comes from a browser that has been in it.
 */
async function evictEarlierHolder(
  unit: UnitOfWork,
  user: User,
  { methods, identity }: Proved,
): Promise<void> {
  const linked = identity && (await findIdentity(identity))?.userId === user.id;
  if (linked || unit.lane !== "stranger" || methods.some((method) => method !== "mailbox")) return;
  revokeAccess(unit, user);
  if (user.lastSignInAt) unit.write(forgetOrigins(user.id, user.email));
  await Promise.all([removePasskeys(unit, user), unlinkIdentities(unit, user)]);
}

/** What follows from proving an address: the account exists, is verified, and has the role it was promised. */
export async function verifyAddress(
  unit: UnitOfWork,
  proved: Proved,
  profile: StoredProfile,
): Promise<Result<User>> {
  const { methods, how, purpose, chosen } = proved;
  const signUp = isSignUp(unit.user);
  const allowed = signUp ? await askBeforeSignUp(unit, profile, how) : ok();
  if (!allowed.ok) return allowed;

  let user = unit.user ?? createAccount(unit, purpose);
  if (!user.verifiedAt) {
    if (!signUp) await evictEarlierHolder(unit, user, proved);
    // A password that came with an unverified address may be anyone's, unless this person has given it.
    const passwordHash = methods.includes("password") ? user.passwordHash : (chosen?.passwordHash ?? null);
    user = {
      ...user,
      verifiedAt: unit.now,
      locale: unit.caller.locale,
      name: chosen?.name ?? user.name,
      passwordHash,
    };
    unit.audit({ type: "email_verified", purpose });
    // Other people's pending passwords can never be claimed now, and are left to expire: dropping them, or forgetting
    // their failed logins, would tell whoever chose one that the address had no account until this moment (G5).
    if (purpose === "verify-email" && passwordHash) {
      // An app that waits for this moment by trying its pending password has been charged for each try.
      unit.address = withoutFailedLogins(unit.address);
      unit.write(deleteRegistrations(unit.email, passwordHash));
    }
  }
  unit.user = withPromisedRole(unit, { ...user, profile }, { byMailbox: methods.includes("mailbox") });
  if (signUp) runAfterSignUp(unit, user);
  return ok(unit.user);
}
