"use server";

import type { z } from "zod";
import { emailCodeInput, emailInput } from "@/lib/contracts/api/inputs";
import { pathWith } from "@/lib/contracts/parsers/destination";
import type { OutsideIdentity } from "@/lib/contracts/proofs";
import { mapResult, ok, type Result } from "@/lib/contracts/result";
import { completeConnecting, startConnecting } from "@/lib/flows/sign-in/by-provider";
import { browserEntry, startBrowserSession } from "@/lib/http/pages/browser-session";
import { codeStepAction, resent } from "@/lib/http/pages/code-step-action";
import type { PageContext } from "@/lib/http/pages/context";
import { identityCookie } from "@/lib/http/pages/providers/journey";
import { withReturnTo, type ReturnTo } from "@/lib/http/pages/return-to";
import {
  serverAction,
  type FormHandler,
  type FormOutcome,
  type FormValues,
} from "@/lib/http/pages/server-action";

/** Once the identity has lapsed, the page says so. */
function withIdentity<Schema extends z.ZodType>(
  schema: Schema,
  handle: (
    input: z.output<Schema>,
    identity: OutsideIdentity,
    context: PageContext,
    returnTo: ReturnTo,
  ) => Promise<Result<FormOutcome>>,
): FormHandler<FormValues> {
  return withReturnTo(schema, async (input, context, returnTo) => {
    const held = identityCookie.read(context.cookies);
    return held
      ? handle(input, held.identity, context, returnTo)
      : ok({ redirect: pathWith("/sign-in/connect", returnTo) });
  });
}

export const askForCode = serverAction(
  withIdentity(emailInput, async ({ email }, identity, { caller }, returnTo) =>
    mapResult(await startConnecting(caller, identity, email), () => ({
      redirect: pathWith("/sign-in/connect", { step: "verify", email, ...returnTo }),
    })),
  ),
);

export const enterCode = codeStepAction({
  verify: withIdentity(emailCodeInput, async (input, identity, context, returnTo) => {
    const outcome = await completeConnecting(context.caller, identity, input, browserEntry(returnTo));
    if (outcome.ok) identityCookie.clear(context.cookies);
    return startBrowserSession(context, outcome, returnTo);
  }),
  resend: withIdentity(emailInput, async ({ email }, identity, context) =>
    resent(context, await startConnecting(context.caller, identity, email)),
  ),
});
