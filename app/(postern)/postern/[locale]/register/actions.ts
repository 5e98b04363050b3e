"use server";

import { emailInput, registerInput, verifyEmailInput } from "@/lib/contracts/api/inputs";
import { register, resendVerification, verifyAndSignIn } from "@/lib/flows/sign-in/register";
import { browserEntry, startBrowserSession } from "@/lib/http/pages/browser-session";
import { codeStepAction } from "@/lib/http/pages/code-step-action";
import { destinationOf, withReturnTo } from "@/lib/http/pages/return-to";
import { serverAction } from "@/lib/http/pages/server-action";
import { askedHere, resentHere, toCodeStep } from "@/lib/http/pages/wizard";

const purpose = "verify-email";

export const submitRegistration = serverAction(
  withReturnTo(registerInput, async (input, context, returnTo) => {
    const asked = await register(context.caller, { ...input, destination: destinationOf(returnTo) });
    const registrationId = asked.ok ? asked.value.registrationId : undefined;
    return toCodeStep(context, asked, {
      purpose,
      email: input.email,
      returnTo,
      registrationId,
      name: input.name || undefined,
    });
  }),
);

export const enterCode = codeStepAction({
  verify: withReturnTo(verifyEmailInput, async (input, context, returnTo) => {
    const registrationId = askedHere(context, { purpose, email: input.email })?.registrationId;
    return startBrowserSession(
      context,
      await verifyAndSignIn(context.caller, { ...input, registrationId }, browserEntry(returnTo)),
      returnTo,
    );
  }),
  resend: withReturnTo(emailInput, async ({ email }, context, returnTo) => {
    const asked = await resendVerification(context.caller, { email, destination: destinationOf(returnTo) });
    return resentHere(context, asked, { purpose, email, returnTo });
  }),
});
