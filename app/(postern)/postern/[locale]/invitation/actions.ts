"use server";

import { acceptInvitationInput, emailInput } from "@/lib/contracts/api/inputs";
import { acceptInvitation, resendInvitation } from "@/lib/flows/sign-in/by-invitation";
import { browserEntry, startBrowserSession } from "@/lib/http/pages/browser-session";
import { codeStepAction, resent } from "@/lib/http/pages/code-step-action";
import { withReturnTo } from "@/lib/http/pages/return-to";
import { serverAction } from "@/lib/http/pages/server-action";
import { toCodeStep } from "@/lib/http/pages/wizard";

const verify = withReturnTo(acceptInvitationInput, async (input, context, returnTo) =>
  startBrowserSession(
    context,
    await acceptInvitation(context.caller, input, browserEntry(returnTo)),
    returnTo,
  ),
);

const askAgain = withReturnTo(emailInput, async ({ email }, context, returnTo) =>
  toCodeStep(context, await resendInvitation(context.caller, email), { purpose: "invite", email, returnTo }),
);

export const acceptByCode = serverAction((values, context) =>
  (values.intent === "resend" ? askAgain : verify)(values, context),
);

export const enterCode = codeStepAction({
  verify,
  resend: withReturnTo(emailInput, async ({ email }, context) =>
    resent(context, await resendInvitation(context.caller, email)),
  ),
});
