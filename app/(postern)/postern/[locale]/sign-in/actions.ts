"use server";

import { emailCodeInput, emailInput, noInput, passkeyInput } from "@/lib/contracts/api/inputs";
import { completeSignIn, startSignIn } from "@/lib/flows/sign-in/by-code";
import { signInWithPasskey } from "@/lib/flows/sign-in/by-passkey";
import { arrive, endJourney } from "@/lib/http/pages/browser-session";
import { codeStepAction } from "@/lib/http/pages/code-step-action";
import { destinationOf, endsOnAccount, onJourney } from "@/lib/http/pages/return-to";
import { formDoor } from "@/lib/http/pages/server-action";
import { resentHere, toCodeStep } from "@/lib/http/pages/wizard";

const purpose = "sign-in";

export const askForCode = formDoor(
  onJourney(emailInput, async ({ email }, visit, journey) => {
    const asked = await startSignIn(visit.caller, { email, destination: destinationOf(journey) });
    return toCodeStep(visit, asked, { purpose, email, journey });
  }),
);

export const enterCode = codeStepAction({
  verify: onJourney(emailCodeInput, async (input, visit, journey) => {
    const offerPasskey = endsOnAccount(journey);
    return arrive(visit, await completeSignIn(visit.caller, input, { offerPasskey }), journey);
  }),
  resend: onJourney(emailInput, async ({ email }, visit, journey) => {
    const asked = await startSignIn(visit.caller, { email, destination: destinationOf(journey) });
    return resentHere(visit, asked, { purpose, email, journey });
  }),
});

export const continueSignedIn = formDoor(
  onJourney(noInput, (_input, { caller }, journey) => endJourney(caller, journey)),
);

export const enterPasskey = formDoor(
  onJourney(passkeyInput, async ({ passkey }, visit, journey) =>
    arrive(visit, await signInWithPasskey(visit.caller, passkey), journey),
  ),
);
