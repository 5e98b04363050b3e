"use server";

import { emailInput, registerInput, verifyEmailInput } from "@/lib/contracts/api/inputs";
import { register, resendVerification, verifyAndSignIn } from "@/lib/flows/sign-in/register";
import { arrive } from "@/lib/http/pages/browser-session";
import { codeStepAction } from "@/lib/http/pages/code-step-action";
import { destinationOf, onJourney } from "@/lib/http/pages/return-to";
import { formDoor } from "@/lib/http/pages/server-action";
import { askedHere, resentHere, toCodeStep } from "@/lib/http/pages/wizard";

const purpose = "verify-email";

export const submitRegistration = formDoor(
  onJourney(registerInput, async (input, visit, journey) => {
    const asked = await register(visit.caller, { ...input, destination: destinationOf(journey) });
    const registrationId = asked.ok ? asked.value.registrationId : undefined;
    return toCodeStep(visit, asked, { purpose, email: input.email, journey, registrationId });
  }),
);

export const enterCode = codeStepAction({
  verify: onJourney(verifyEmailInput, async (input, visit, journey) => {
    const registrationId = askedHere(visit, { purpose, email: input.email })?.registrationId;
    return arrive(visit, await verifyAndSignIn(visit.caller, { ...input, registrationId }), journey);
  }),
  resend: onJourney(emailInput, async ({ email }, visit, journey) => {
    const asked = await resendVerification(visit.caller, { email, destination: destinationOf(journey) });
    return resentHere(visit, asked, { purpose, email, journey });
  }),
});
