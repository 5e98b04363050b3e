"use server";

import { DEFAULT_DESTINATION } from "@/lib/contracts/destination";
import { emailCodeInput, emailInput, noInput, passkeyInput } from "@/lib/contracts/inputs";
import { completeSignIn, startSignIn } from "@/lib/flows/sign-in";
import { signInWithPasskey } from "@/lib/flows/use-passkey";
import { arrive, endJourney } from "@/lib/http/arrive";
import { codeStepAction, resent } from "@/lib/http/code-step-door";
import { formDoor } from "@/lib/http/form-door";
import { destinationOf, lastStopOf, onJourney } from "@/lib/http/journey";
import { toCodeStep } from "@/lib/http/wizard";

export const askForCode = formDoor(
  onJourney(emailInput, async ({ email }, visit, journey) => {
    const asked = await startSignIn(visit.caller, { email, destination: destinationOf(journey) });
    return toCodeStep(visit, "/sign-in", asked, { email, journey });
  }),
);

export const enterCode = codeStepAction({
  verify: onJourney(emailCodeInput, async (input, visit, journey) => {
    // The offer is on the account page, so it is made only to those who are going there anyway.
    const offerPasskey = lastStopOf(journey) === DEFAULT_DESTINATION;
    return arrive(visit, await completeSignIn(visit.caller, input, { offerPasskey }), journey);
  }),
  resend: onJourney(emailInput, async ({ email }, visit, journey) =>
    resent(visit, await startSignIn(visit.caller, { email, destination: destinationOf(journey) })),
  ),
});

export const continueSignedIn = formDoor(
  onJourney(noInput, (_input, { caller }, journey) => endJourney(caller, journey)),
);

export const enterPasskey = formDoor(
  onJourney(passkeyInput, async ({ passkey }, visit, journey) =>
    arrive(visit, await signInWithPasskey(visit.caller, passkey), journey),
  ),
);
