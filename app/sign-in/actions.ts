"use server";

import { requestCodeInput, verifyCodeInput } from "@/lib/contracts/inputs";
import { completeSignIn, startSignIn } from "@/lib/flows/sign-in";
import { codeStepAction, resent } from "@/lib/http/code-step-door";
import { formAction, parsed } from "@/lib/http/form-door";
import { arrive, destinationOf, journeyFrom, toCodeStep } from "@/lib/http/journey";

export const askForCode = formAction(requestCodeInput, async ({ email }, visit, values) => {
  const journey = journeyFrom(values);
  const asked = await startSignIn(visit.caller, { email, destination: destinationOf(journey) });
  return toCodeStep(visit, "/sign-in", asked, { email, journey });
});

export const enterCode = codeStepAction({
  verify: parsed(verifyCodeInput, async (input, visit, values) =>
    arrive(visit, await completeSignIn(visit.caller, input), journeyFrom(values)),
  ),
  resend: parsed(requestCodeInput, async ({ email }, visit, values) =>
    resent(
      visit,
      await startSignIn(visit.caller, { email, destination: destinationOf(journeyFrom(values)) }),
    ),
  ),
});
