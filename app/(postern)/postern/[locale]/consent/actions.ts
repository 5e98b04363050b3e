"use server";

import { answerInput } from "@/lib/contracts/apps";
import { ok } from "@/lib/contracts/result";
import { currentSession } from "@/lib/engine/session";
import { formAction } from "@/lib/http/pages/server-action";
import { answerConsent, findRequest, LAPSED } from "@/lib/oidc/requests";

export const answer = formAction(answerInput, async (input, { caller }) => {
  const [session, request] = await Promise.all([currentSession(caller), findRequest(input.request)]);
  if (!session.ok) return session;
  if (request?.stored.prompt.name !== "consent") return ok({ redirect: LAPSED });
  return ok({ redirect: await answerConsent(request, session.value, input.intent === "allow") });
});
