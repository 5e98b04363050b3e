"use server";

import { emailInput, registerInput, verifyEmailInput } from "@/lib/contracts/inputs";
import { register, resendVerification, verifyAndSignIn } from "@/lib/flows/register";
import { arrive } from "@/lib/http/arrive";
import { codeStepAction, resent } from "@/lib/http/code-step-door";
import { formDoor } from "@/lib/http/form-door";
import { destinationOf, onJourney } from "@/lib/http/journey";
import { askedHere, toCodeStep } from "@/lib/http/wizard";

export const submitRegistration = formDoor(
  onJourney(registerInput, async (input, visit, journey) => {
    const asked = await register(visit.caller, { ...input, destination: destinationOf(journey) });
    const registrationId = asked.ok ? asked.value.registrationId : undefined;
    return toCodeStep(visit, "/register", asked, { email: input.email, journey, registrationId });
  }),
);

export const enterCode = codeStepAction({
  verify: onJourney(verifyEmailInput, async (input, visit, journey) => {
    const registrationId = askedHere(visit, input.email)?.registrationId;
    return arrive(visit, await verifyAndSignIn(visit.caller, { ...input, registrationId }), journey);
  }),
  resend: onJourney(emailInput, async ({ email }, visit, journey) =>
    resent(visit, await resendVerification(visit.caller, { email, destination: destinationOf(journey) })),
  ),
});
