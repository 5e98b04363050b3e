"use server";

import { linkInput } from "@/lib/contracts/inputs";
import { invalid, ok } from "@/lib/contracts/result";
import { inspectLink } from "@/lib/flows/links";
import { completeSignIn } from "@/lib/flows/sign-in";
import { formAction } from "@/lib/http/form-door";
import { arrive, askedCookie } from "@/lib/http/journey";

export const finishByLink = formAction(linkInput, async (input, visit) => {
  const link = await inspectLink(input.token);
  // The page says what has become of it.
  if (link.standing !== "live") return ok({ redirect: visit.path });
  if (link.email !== input.email) return invalid("email", "linkOtherAddress");

  const asked = await askedCookie.read(visit.cookies);
  const journey = asked?.email === link.email ? asked.journey : { callbackUrl: link.destination };
  return arrive(visit, await completeSignIn(visit.caller, input), journey);
});
