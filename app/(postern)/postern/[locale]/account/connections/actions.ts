"use server";

import { idInput, providerInput } from "@/lib/contracts/api/inputs";
import { disconnectIdentity } from "@/lib/flows/account/identities";
import { checkStepUp } from "@/lib/flows/factors/step-up";
import { leaveForProvider } from "@/lib/http/pages/providers/journey";
import { doneHere, formAction } from "@/lib/http/pages/server-action";

export const connect = formAction(providerInput, async ({ provider }, context) => {
  const confirmed = await checkStepUp(context.caller, "change-factors");
  if (!confirmed.ok) return confirmed;
  return leaveForProvider(context, provider, {
    returnTo: {},
    connectTo: context.caller.sessionId ?? undefined,
  });
});

export const disconnect = formAction(idInput, async ({ id }, context) =>
  doneHere(context, await disconnectIdentity(context.caller, id), context.t("providers.disconnected")),
);
