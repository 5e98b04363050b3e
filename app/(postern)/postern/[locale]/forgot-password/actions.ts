"use server";

import { emailInput, resetInput } from "@/lib/contracts/api/inputs";
import { completeReset, startReset } from "@/lib/flows/sign-in/reset-password";
import { afterReset } from "@/lib/http/pages/browser-session";
import { codeStepAction } from "@/lib/http/pages/code-step-action";
import { destinationOf, withReturnTo } from "@/lib/http/pages/return-to";
import { serverAction } from "@/lib/http/pages/server-action";
import { resentHere, toCodeStep } from "@/lib/http/pages/wizard";

const purpose = "reset-password";

export const askForReset = serverAction(
  withReturnTo(emailInput, async ({ email }, context, returnTo) => {
    const asked = await startReset(context.caller, { email, destination: destinationOf(returnTo) });
    return toCodeStep(context, asked, { purpose, email, returnTo });
  }),
);

export const enterCode = codeStepAction({
  verify: withReturnTo(resetInput, async (input, context, returnTo) =>
    afterReset(context, await completeReset(context.caller, input), input.email, returnTo),
  ),
  resend: withReturnTo(emailInput, async ({ email }, context, returnTo) => {
    const asked = await startReset(context.caller, { email, destination: destinationOf(returnTo) });
    return resentHere(context, asked, { purpose, email, returnTo });
  }),
});
