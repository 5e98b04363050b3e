import { withProfileChanges, type ProfileInput } from "@/lib/contracts/profile";
import type { Proved } from "@/lib/contracts/proofs";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { chargeRequest } from "@/lib/engine/charge-request";
import { entryRefusal, type Refusal } from "@/lib/engine/eligibility";
import { askFor, prove, refuseProven, type Proof, type Secret } from "@/lib/engine/prove";
import { refuseMethod } from "@/lib/engine/refuse-method";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { transact, type Decision } from "@/lib/engine/transact";
import type { UnitOfWork } from "@/lib/engine/unit-of-work";
import { createAccount } from "@/lib/flows/account/create";
import { checkProfile, isSignUp } from "@/lib/flows/account/sign-up";
import { inNetworksTurn } from "@/lib/limits/password-turns";
import { checkNewPassword } from "@/lib/users/password-rules";
import { hashPassword, pendingHashes } from "@/lib/users/passwords";
import {
  insertRegistration,
  newRegistration,
  registrationByHash,
  registrationById,
  someRegistrations,
  type Registration,
} from "@/lib/users/registrations";
import { hasSecondFactor } from "@/lib/users/user";
import type { Entry, SignInOutcome } from "./entry";
import { finishSignIn } from "./finish";
import { verifyAddress } from "./verify-address";

function registrationRefusal(unit: UnitOfWork): Refusal | undefined {
  // An import can bring a second factor with an unverified address. The mailbox alone must not open that account.
  const taken = unit.user?.verifiedAt || hasSecondFactor(unit.user, unit.settings);
  return entryRefusal(unit) ?? (taken ? "already_registered" : undefined);
}

/** Sets a password aside until its address is verified. A taken address gets the same, so that it reads the same. */
export async function recordRegistration(
  unit: UnitOfWork,
  password: string,
  chosen: Pick<Registration, "name" | "profile">,
): Promise<string> {
  const [passwordHash = ""] = await unit.once("pending-hashes", () => pendingHashes(unit.email, password));
  const registration = newRegistration(unit.email, { ...chosen, passwordHash }, unit.now);
  unit.write(insertRegistration(registration));
  return registration.id;
}

export function register(
  caller: Caller,
  input: { email: string; password: string; name?: string; profile?: ProfileInput; destination?: string },
): Promise<Result<SentChallenge & { registrationId?: string }>> {
  const decide: Decision<SentChallenge & { registrationId?: string }> = async (unit) => {
    if (!unit.settings.passwordEnabled) return refuseMethod(unit, "code_requested", "verify-email");
    const acceptable = await checkNewPassword(input.password, unit.email, unit.settings);
    if (!acceptable.ok) return acceptable;
    // A required field that is left out here can still come with the code.
    const profile = withProfileChanges({}, input.profile, unit.now);
    if (!profile.ok) return profile;
    // Before the hash, which is the costly part.
    const allowed = unit.lane === "stranger" ? await chargeRequest(unit, { purpose: "verify-email" }) : ok();
    if (!allowed.ok) return allowed;

    const refusal = registrationRefusal(unit);
    // Only the account's own browser is in another lane. It has no limit on requests, and nothing to hide from it.
    const registrationId =
      unit.lane === "stranger"
        ? await recordRegistration(unit, input.password, { name: input.name || null, profile: profile.value })
        : undefined;
    if (!refusal && !unit.user) createAccount(unit, "verify-email");
    const { destination } = input;
    const asked = await sendChallenge(unit, {
      purpose: "verify-email",
      refusal,
      registrationId,
      destination,
    });
    return mapResult(asked, (value) => ({ ...value, registrationId }));
  };
  return inNetworksTurn(caller.ip, () => transact(caller, input.email, decide));
}

export function resendVerification(
  caller: Caller,
  input: { email: string; destination?: string },
): Promise<Result<SentChallenge>> {
  return transact(caller, input.email, (unit) => {
    if (!unit.settings.passwordEnabled) return refuseMethod(unit, "code_requested", "verify-email");
    const refusal = registrationRefusal(unit) ?? (unit.user ? undefined : "unknown_address");
    return sendChallenge(unit, { purpose: "verify-email", refusal, destination: input.destination });
  });
}

export interface Verification extends Secret {
  email: string;
  password?: string;
  profile?: ProfileInput;
  /** Known only to the browser that registered. */
  registrationId?: string;
  /** A JSON call, which has no page on which to be asked for the password. */
  bare?: boolean;
}

type Claim = Pick<Registration, "name" | "passwordHash"> & Partial<Pick<Registration, "profile">>;

/** Which pending password is the verifier's own. Holding the mailbox does not say: anyone can register an address. */
async function claimPassword(
  unit: UnitOfWork,
  proof: Proof<"verify-email">,
  input: Verification,
): Promise<Result<Claim>> {
  const { email, now } = unit;
  const { password, registrationId } = input;
  const own = registrationId && (await registrationById(email, registrationId, now));
  if (own) return ok(own);

  const [first, second] = await someRegistrations(email, now);
  if (!password) {
    const sole = input.bare && first && !second && first.id === proof.challenge.registrationId;
    return sole ? ok(first) : askFor(unit, "password", "passwordAgain");
  }
  if (first) {
    const hashes = await unit.once("pending-hashes", () => pendingHashes(email, password));
    const match = await registrationByHash(email, hashes, now);
    return match ? ok(match) : askFor(unit, "password", "passwordNotRegistered");
  }
  // Every registration has lapsed, so the password given now is the one.
  const acceptable = await checkNewPassword(password, email, unit.settings);
  if (!acceptable.ok) unit.undo();
  return acceptable.ok
    ? ok({ name: null, passwordHash: await unit.once("hash", () => hashPassword(password)) })
    : acceptable;
}

async function proveRegistration(unit: UnitOfWork, input: Verification): Promise<Result<Proved>> {
  if (!unit.settings.passwordEnabled) return refuseMethod(unit, "code_failed", "verify-email");
  const proof = prove(unit, "verify-email", input);
  if (!proof.ok) return proof;
  const refusal = registrationRefusal(unit);
  if (refusal) return refuseProven(unit, "verify-email", refusal);
  const claim = await claimPassword(unit, proof.value, input);
  if (!claim.ok) return claim;
  const { name, passwordHash, profile } = claim.value;
  return ok({
    methods: ["mailbox"],
    how: "registration",
    purpose: "verify-email",
    chosen: { name, passwordHash, profile },
  });
}

/** Verifies the address and signs nobody in. */
export function verifyRegistration(caller: Caller, input: Verification): Promise<Result<unknown>> {
  return transact(caller, input.email, async (unit) => {
    const proved = await proveRegistration(unit, input);
    if (!proved.ok) return proved;
    const known = { ...unit.user?.profile, ...proved.value.chosen?.profile };
    const profile = checkProfile(unit, known, input.profile, { complete: isSignUp(unit.user) });
    return profile.ok ? verifyAddress(unit, proved.value, profile.value) : profile;
  });
}

export function verifyAndSignIn(
  caller: Caller,
  input: Verification,
  entry: Entry,
): Promise<Result<SignInOutcome>> {
  return transact(caller, input.email, async (unit) => {
    const proved = await proveRegistration(unit, input);
    return proved.ok ? finishSignIn(unit, proved.value, entry) : proved;
  });
}
