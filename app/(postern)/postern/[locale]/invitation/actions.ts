"use server";

import { acceptInvitationInput } from "@/lib/contracts/api/inputs";
import { acceptInvitation } from "@/lib/flows/sign-in/by-invitation";
import { browserEntry, startBrowserSession } from "@/lib/http/pages/browser-session";
import { withReturnTo } from "@/lib/http/pages/return-to";
import { serverAction } from "@/lib/http/pages/server-action";

export const acceptByCode = serverAction(
  withReturnTo(acceptInvitationInput, async (input, context, returnTo) =>
    startBrowserSession(
      context,
      await acceptInvitation(context.caller, input, browserEntry(returnTo)),
      returnTo,
    ),
  ),
);
