"use server";

import { emailCodeInput, emailInput, noInput } from "@/lib/contracts/inputs";
import { completeSignIn, startSignIn } from "@/lib/flows/sign-in";
import { arrive, endJourney } from "@/lib/http/arrive";
import { codeStepAction, resent } from "@/lib/http/code-step-door";
import { formDoor } from "@/lib/http/form-door";
import { destinationOf, onJourney } from "@/lib/http/journey";
import { toCodeStep } from "@/lib/http/wizard";

export const askForCode = formDoor(
  onJourney(emailInput, async ({ email }, visit, journey) => {
    const asked = await startSignIn(visit.caller, { email, destination: destinationOf(journey) });
    return toCodeStep(visit, "/sign-in", asked, { email, journey });
  }),
);

export const enterCode = codeStepAction({
  verify: onJourney(emailCodeInput, async (input, visit, journey) =>
    arrive(visit, await completeSignIn(visit.caller, input), journey),
  ),
  resend: onJourney(emailInput, async ({ email }, visit, journey) =>
    resent(visit, await startSignIn(visit.caller, { email, destination: destinationOf(journey) })),
  ),
});

export const continueSignedIn = formDoor(
  onJourney(noInput, (_input, { caller }, journey) => endJourney(caller, journey)),
);
