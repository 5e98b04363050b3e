import { endpoints } from "@/lib/contracts/api/endpoints";
import { isAllowedCallback, callbackWith } from "@/lib/contracts/parsers/redirects";
import { invalid, ok } from "@/lib/contracts/result";
import { completeSignIn } from "@/lib/flows/sign-in/by-code";
import { entryOf, signedInBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";
import { hostedPkceChallenge } from "@/lib/http/cookies";
import { getSettings } from "@/lib/settings/settings";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.authenticate, async (input, context) => {
  const { callback_url: callback, challenge = hostedPkceChallenge(context.cookies) } = input;
  if (!challenge) return invalid("challenge", "required");
  if (callback && !isAllowedCallback(callback, (await getSettings()).allowedRedirectUrls)) {
    return invalid("callback_url", "callbackNotAllowed");
  }

  const body = signedInBody(
    context,
    await completeSignIn(context.caller, input, entryOf({ ...input, challenge })),
  );
  if (!body.ok || !callback || !("code" in body.value)) return body;
  return ok(Response.redirect(callbackWith(callback, body.value.code, input.state), 302));
});
