"use server";

import { emailInput, resetInput } from "@/lib/contracts/inputs";
import { completeReset, startReset } from "@/lib/flows/reset-password";
import { afterReset } from "@/lib/http/arrive";
import { codeStepAction } from "@/lib/http/code-step-door";
import { formDoor } from "@/lib/http/form-door";
import { destinationOf, onJourney } from "@/lib/http/journey";
import { resentHere, toCodeStep } from "@/lib/http/wizard";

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
