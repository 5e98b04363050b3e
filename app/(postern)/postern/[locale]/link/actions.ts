"use server";

import { linkInput } from "@/lib/contracts/api/inputs";
import { invalid, ok } from "@/lib/contracts/result";
import { completeSignIn } from "@/lib/flows/sign-in/by-code";
import { acceptInvitation } from "@/lib/flows/sign-in/by-invitation";
import { inspectLink } from "@/lib/flows/sign-in/links";
import { verifyAndSignIn } from "@/lib/flows/sign-in/register";
import { completeReset } from "@/lib/flows/sign-in/reset-password";
import { afterReset, browserEntry, startBrowserSession } from "@/lib/http/pages/browser-session";
import { endsOnAccount, readReturnTo } from "@/lib/http/pages/return-to";
import { formAction } from "@/lib/http/pages/server-action";
import { askedHere } from "@/lib/http/pages/wizard";

export const finishByLink = formAction(linkInput, async (input, context) => {
  const { caller } = context;
  const link = await inspectLink(caller, input.token);
  // The page says what has become of it.
  if (link.standing !== "live") return ok({ redirect: context.path });
  if (link.email !== input.email) return invalid("email", "linkOtherAddress");

  // Read again, because the app it names may have left the list since.
  const asked = askedHere(context, link);
  const read = await readReturnTo(asked?.returnTo ?? { callbackUrl: link.destination });
  const returnTo = typeof read === "string" ? {} : read;
  const entry = browserEntry(returnTo);

  switch (link.purpose) {
    case "sign-in":
      return startBrowserSession(
        context,
        await completeSignIn(caller, input, { ...entry, offerPasskey: endsOnAccount(returnTo) }),
        returnTo,
      );
    case "verify-email":
      return startBrowserSession(
        context,
        await verifyAndSignIn(caller, { ...input, registrationId: asked?.registrationId }, entry),
        returnTo,
      );
    case "invite":
      return startBrowserSession(context, await acceptInvitation(caller, input, entry), returnTo);
    case "reset-password":
      return afterReset(
        context,
        await completeReset(caller, { ...input, password: input.password ?? "" }),
        input.email,
        returnTo,
      );
  }
});
