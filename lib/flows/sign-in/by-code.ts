import { ok, type Result } from "@/lib/contracts/result";
import { allowsPasswordless } from "@/lib/contracts/settings";
import type { Caller } from "@/lib/engine/caller";
import { passwordlessRefusal } from "@/lib/engine/eligibility";
import { prove, refuseProven, type Secret } from "@/lib/engine/prove";
import { refuseMethod } from "@/lib/engine/refuse-method";
import { sendChallenge, type Asked } from "@/lib/engine/send-challenge";
import { transact } from "@/lib/engine/transact";
import { makeOffer } from "@/lib/flows/factors/passkey-offer";
import { admit, type Admission, type Entry } from "./finish";
import { verifyAddress } from "./verify-address";

export function startSignIn(
  caller: Caller,
  { email, destination }: { email: string; destination?: string },
): Promise<Result<Asked>> {
  return transact(caller, email, (step) => {
    if (!allowsPasswordless(step.settings)) return refuseMethod(step, "code_requested", "sign-in");
    return sendChallenge(step, { purpose: "sign-in", refusal: passwordlessRefusal(step), destination });
  });
}

export function completeSignIn(
  caller: Caller,
  input: { email: string } & Secret & Entry,
  { offerPasskey = false } = {},
): Promise<Result<Admission>> {
  return transact(caller, input.email, async (step) => {
    if (!allowsPasswordless(step.settings)) return refuseMethod(step, "code_failed", "sign-in");

    const proof = await prove(step, "sign-in", input);
    if (!proof.ok) return proof;
    const refusal = passwordlessRefusal(step);
    if (refusal) return refuseProven(step, "sign-in", refusal);

    const user = verifyAddress(step, proof.value);
    const admission = admit(step, user, proof.value.by, input);
    if (offerPasskey) makeOffer(step, admission);
    return ok(admission);
  });
}
