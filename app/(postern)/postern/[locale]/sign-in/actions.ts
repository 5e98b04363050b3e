"use server";

import { emailCodeInput, emailInput, noInput, passkeyInput, providerInput } from "@/lib/contracts/api/inputs";
import { ok } from "@/lib/contracts/result";
import { completeSignIn, startSignIn } from "@/lib/flows/sign-in/by-code";
import { signInWithPasskey } from "@/lib/flows/sign-in/by-passkey";
import { browserEntry, startBrowserSession, continueTo } from "@/lib/http/pages/browser-session";
import { codeStepAction } from "@/lib/http/pages/code-step-action";
import { getUser } from "@/lib/http/pages/guards";
import { leaveForProvider } from "@/lib/http/pages/providers/journey";
import { destinationOf, endsOnAccount, lastStopOf, withReturnTo } from "@/lib/http/pages/return-to";
import { serverAction } from "@/lib/http/pages/server-action";
import { askedCookie, resentHere, toCodeStep } from "@/lib/http/pages/wizard";

const purpose = "sign-in";

export const askForCode = serverAction(
  withReturnTo(emailInput, async ({ email }, context, returnTo) => {
    const asked = await startSignIn(context.caller, { email, destination: destinationOf(returnTo) });
    return toCodeStep(context, asked, { purpose, email, returnTo });
  }),
);

export const enterCode = codeStepAction({
  verify: withReturnTo(emailCodeInput, async (input, context, returnTo) => {
    const offerPasskey = endsOnAccount(returnTo);
    const outcome = await completeSignIn(context.caller, input, browserEntry(returnTo, { offerPasskey }));
    // Another tab has signed in with this mail, and so has spent its code.
    const spent =
      !outcome.ok && outcome.code === "invalid_code" && !askedCookie.read(context.cookies, input.email);
    if (spent && (await getUser())?.email === input.email) return ok({ redirect: lastStopOf(returnTo) });
    return startBrowserSession(context, outcome, returnTo);
  }),
  resend: withReturnTo(emailInput, async ({ email }, context, returnTo) => {
    const asked = await startSignIn(context.caller, { email, destination: destinationOf(returnTo) });
    return resentHere(context, asked, { purpose, email, returnTo });
  }),
});

export const continueSignedIn = serverAction(
  withReturnTo(noInput, (_input, context, returnTo) => continueTo(context, returnTo)),
);

export const enterPasskey = serverAction(
  withReturnTo(passkeyInput, async ({ passkey }, context, returnTo) =>
    startBrowserSession(
      context,
      await signInWithPasskey(context.caller, passkey, browserEntry(returnTo)),
      returnTo,
    ),
  ),
);

export const goToProvider = serverAction(
  withReturnTo(providerInput, ({ provider }, context, returnTo) =>
    leaveForProvider(context, provider, { returnTo }),
  ),
);
