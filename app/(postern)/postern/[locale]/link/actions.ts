"use server";

import { linkInput } from "@/lib/contracts/api/inputs";
import { invalid, ok } from "@/lib/contracts/result";
import { completeSignIn } from "@/lib/flows/sign-in/by-code";
import { acceptInvitation } from "@/lib/flows/sign-in/by-invitation";
import { inspectLink } from "@/lib/flows/sign-in/links";
import { verifyAndSignIn } from "@/lib/flows/sign-in/register";
import { completeReset } from "@/lib/flows/sign-in/reset-password";
import { afterReset, arrive } from "@/lib/http/pages/browser-session";
import { endsOnAccount, readJourney } from "@/lib/http/pages/return-to";
import { formAction } from "@/lib/http/pages/server-action";
import { askedHere } from "@/lib/http/pages/wizard";

export const finishByLink = formAction(linkInput, async (input, visit) => {
  const { caller } = visit;
  const link = await inspectLink(caller, input.token);
  // The page says what has become of it.
  if (link.standing !== "live") return ok({ redirect: visit.path });
  if (link.email !== input.email) return invalid("email", "linkOtherAddress");

  // Read again, because the app it names may have left the list since.
  const asked = askedHere(visit, link);
  const read = await readJourney(asked?.journey ?? { callbackUrl: link.destination });
  const journey = typeof read === "string" ? {} : read;

  switch (link.purpose) {
    case "sign-in":
      return arrive(
        visit,
        await completeSignIn(caller, input, { offerPasskey: endsOnAccount(journey) }),
        journey,
      );
    case "verify-email":
      return arrive(
        visit,
        await verifyAndSignIn(caller, { ...input, registrationId: asked?.registrationId }),
        journey,
      );
    case "invite":
      return arrive(visit, await acceptInvitation(caller, input), journey);
    case "reset-password":
      return afterReset(
        visit,
        await completeReset(caller, { ...input, password: input.password ?? "" }),
        input.email,
        journey,
      );
  }
});
