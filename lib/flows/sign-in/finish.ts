// G13: every way in ends here. A way in only establishes who the person is, and by what.
import { moveGrants } from "@/lib/apps/records";
import { missingFields, profileFields } from "@/lib/contracts/profile";
import { type Proved, provesOwnership } from "@/lib/contracts/proofs";
import { fail, mapResult, ok, type Result } from "@/lib/contracts/result";
import { entryRefusal } from "@/lib/engine/eligibility";
import { refuseProven } from "@/lib/engine/prove";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { linkIdentity } from "@/lib/flows/account/identities";
import { checkProfile, isSignUp } from "@/lib/flows/account/sign-up";
import { issueBackupCodes } from "@/lib/flows/factors/backup-codes";
import { makeOffer } from "@/lib/flows/factors/passkey-offer";
import { distinctMethods, missingFactors } from "@/lib/flows/factors/rule";
import { confirmedBySignIn } from "@/lib/flows/factors/step-up";
import { replaceSession } from "@/lib/sessions/sessions";
import { recordStepUp } from "@/lib/sessions/step-ups";
import { findTrustedDevice, touchTrustedDevice, trustDevice } from "@/lib/sessions/trusted-devices";
import { findIdentity } from "@/lib/users/identities";
import { hasSecondFactor, publicUser, type User } from "@/lib/users/user";
import { issueAuthorizationCode, openSession } from "./authorization-code";
import type { Entry, SignedIn, SignInOutcome } from "./entry";
import { awaitFactor, awaitProfile } from "./pending";
import { withPromisedRole } from "./promised-role";
import { verifyAddress } from "./verify-address";

/** A device that the person chose to remember stands in for the second factor. */
async function withTrustedDevice(unit: UnitOfWork, proved: Proved): Promise<[Proved, device?: string]> {
  const { user, caller, settings, now } = unit;
  const needed = user && hasSecondFactor(user, settings) && missingFactors(user, settings, proved).length > 0;
  const device = needed && (await findTrustedDevice(user.id, caller.trustedDeviceIds, now));
  if (!device) return [proved];
  unit.write(touchTrustedDevice(device, caller, now));
  return [{ ...proved, methods: [...proved.methods, "trusted-device"] }, device];
}

function enter(unit: UnitOfWork, user: User, proved: Proved, entry: Entry, deviceInUse?: string): SignedIn {
  const { caller, settings, now } = unit;
  const { methods, how, rememberDevice, identity } = proved;
  unit.user = withPromisedRole(unit, { ...user, lastSignInAt: now }, { byMailbox: false });
  if (user.lastSignInAt && unit.lane === "stranger") unit.notify("new-device");

  const hasFirstFactor = user.passwordHash || methods.includes("provider");
  const mustEnrol = settings.secondFactor === "required" && !user.secondFactorAt && hasFirstFactor;
  const backupCodes = mustEnrol ? issueBackupCodes(unit, unit.user) : undefined;
  const device = (entry.rememberDevice ?? rememberDevice) ? trustDevice(user.id, caller, now) : undefined;
  if (device) unit.write(device.write);

  const { pkceChallenge, browser } = entry;
  const proofs = { methods: distinctMethods(proved), provedAt: now };
  const session =
    browser || !pkceChallenge
      ? openSession(unit, user, how, proofs, { trustedDeviceId: device?.id ?? deviceInUse ?? null })
      : undefined;
  // It would otherwise outlive a sign-out in this browser.
  if (session && browser && caller.sessionId)
    unit.write(
      ...replaceSession(caller.sessionId, session),
      moveGrants(user.id, caller.sessionId, session.id),
    );
  if (session && entry.offerPasskey) makeOffer(unit, session.id);
  if (session && browser)
    unit.write(...confirmedBySignIn(methods).map((action) => recordStepUp(session.id, action, now)));
  // A page shows new backup codes first, and a code would expire meanwhile.
  const authorizationCode =
    pkceChallenge && !(browser && backupCodes)
      ? issueAuthorizationCode(unit, user, pkceChallenge, proofs)
      : undefined;
  return {
    next: "enter",
    user: publicUser(unit.user),
    locale: user.locale,
    way: identity?.provider ?? methods[0],
    session,
    authorizationCode,
    trustedDeviceId: device?.id,
    backupCodes,
  };
}

/** Answers with a session or an authorization code, with a pending login, or with a refusal. */
export async function finishSignIn(
  unit: UnitOfWork,
  given: Proved,
  entry: Entry,
): Promise<Result<SignInOutcome>> {
  const refusal = entryRefusal(unit);
  if (refusal) return refuseProven(unit, given.purpose, refusal);

  const [proved, device] = await withTrustedDevice(unit, given);
  const missing = missingFactors(unit.user, unit.settings, proved);
  if (missing === "needs_password") return refuseProven(unit, proved.purpose, missing);
  if (missing.length > 0) return awaitFactor(unit, proved, missing, entry);

  const byMailbox = proved.methods.includes("mailbox");
  const signUp = isSignUp(unit.user);
  // The account may have been made while this sign-in waited for its profile fields.
  if (
    proved.identity &&
    !signUp &&
    !byMailbox &&
    (await findIdentity(proved.identity))?.userId !== unit.user?.id
  )
    return fail("unauthenticated");
  const provesAddress = byMailbox || (!unit.user?.verifiedAt && provesOwnership(proved.identity, unit.email));
  if (!provesAddress && !unit.user?.verifiedAt) {
    // The password and the backup codes of such an account came from a file, and say nothing of the mailbox.
    unit.undo();
    return fail("email_not_verified");
  }

  const known = { ...unit.user?.profile, ...proved.chosen?.profile };
  if (
    entry.browser &&
    !entry.profile &&
    (missingFields(known) || (signUp && !proved.chosen?.profile && profileFields().length > 0))
  )
    return ok(awaitProfile(unit, entry.rememberDevice ? { ...proved, rememberDevice: true } : proved));
  // A field that has become required since is not asked of a program, which has no page to show it on.
  const profile = checkProfile(unit, known, entry.profile, { complete: signUp || Boolean(entry.browser) });
  if (!profile.ok) return profile;

  const registrationDropped = signUp && Boolean(unit.user) && proved.purpose === "sign-in";
  const user =
    unit.user && !provesAddress
      ? ok({ ...unit.user, profile: profile.value })
      : await verifyAddress(unit, proved, profile.value);
  if (!user.ok) return user;
  const linked = proved.identity
    ? await linkIdentity(unit, user.value, proved.identity, { isNewAccount: signUp })
    : ok();
  return mapResult(linked, () => ({
    ...enter(unit, user.value, proved, entry, device),
    registrationDropped,
  }));
}
