"use server";

import { emailInput, resetInput } from "@/lib/contracts/api/inputs";
import { completeReset, startReset } from "@/lib/flows/sign-in/reset-password";
import { afterReset } from "@/lib/http/pages/browser-session";
import { codeStepAction } from "@/lib/http/pages/code-step-action";
import { destinationOf, onJourney } from "@/lib/http/pages/return-to";
import { formDoor } from "@/lib/http/pages/server-action";
import { resentHere, toCodeStep } from "@/lib/http/pages/wizard";

const purpose = "reset-password";

export const askForReset = formDoor(
  onJourney(emailInput, async ({ email }, visit, journey) => {
    const asked = await startReset(visit.caller, { email, destination: destinationOf(journey) });
    return toCodeStep(visit, asked, { purpose, email, journey });
  }),
);

export const enterCode = codeStepAction({
  verify: onJourney(resetInput, async (input, visit, journey) =>
    afterReset(visit, await completeReset(visit.caller, input), input.email, journey),
  ),
  resend: onJourney(emailInput, async ({ email }, visit, journey) => {
    const asked = await startReset(visit.caller, { email, destination: destinationOf(journey) });
    return resentHere(visit, asked, { purpose, email, journey });
  }),
});
