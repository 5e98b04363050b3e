import { ok, type Result } from "@/lib/contracts/result";
import { allowsPasswordless } from "@/lib/contracts/settings";
import type { Caller } from "@/lib/engine/caller";
import { passwordlessRefusal } from "@/lib/engine/eligibility";
import { prove, refuseProven, type Secret } from "@/lib/engine/prove";
import { refuseMethod } from "@/lib/engine/refuse-method";
import { sendChallenge, type SentChallenge } from "@/lib/engine/send-challenge";
import { transact } from "@/lib/engine/transact";
import { makeOffer } from "@/lib/flows/factors/passkey-offer";
import { finishSignIn, type SignedIn, type Entry } from "./finish";
import { verifyAddress } from "./verify-address";

export function startSignIn(
  caller: Caller,
  { email, destination }: { email: string; destination?: string },
): Promise<Result<SentChallenge>> {
  return transact(caller, email, (unit) => {
    if (!allowsPasswordless(unit.settings)) return refuseMethod(unit, "code_requested", "sign-in");
    return sendChallenge(unit, { purpose: "sign-in", refusal: passwordlessRefusal(unit), destination });
  });
}

export function completeSignIn(
  caller: Caller,
  input: { email: string } & Secret & Entry,
  { offerPasskey = false } = {},
): Promise<Result<SignedIn>> {
  return transact(caller, input.email, async (unit) => {
    if (!allowsPasswordless(unit.settings)) return refuseMethod(unit, "code_failed", "sign-in");

    const proof = await prove(unit, "sign-in", input);
    if (!proof.ok) return proof;
    const refusal = passwordlessRefusal(unit);
    if (refusal) return refuseProven(unit, "sign-in", refusal);

    const user = verifyAddress(unit, proof.value);
    const signedIn = finishSignIn(unit, user, proof.value.by, input);
    if (offerPasskey) makeOffer(unit, signedIn);
    return ok(signedIn);
  });
}
