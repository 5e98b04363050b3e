import { endpoints } from "@/lib/contracts/api/endpoints";
import { verifyAndSignIn, verifyRegistration } from "@/lib/flows/sign-in/register";
import { entryOf, signedInBody, verifiedBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";
import { hostedPkceChallenge } from "@/lib/http/cookies";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.verifyEmail, async (input, context) => {
  const { verification_token: token, challenge = hostedPkceChallenge(context.cookies) } = input;
  const verification = { ...input, token, bare: true };
  return challenge
    ? signedInBody(
        context,
        await verifyAndSignIn(context.caller, verification, entryOf({ ...input, challenge })),
      )
    : verifiedBody(await verifyRegistration(context.caller, verification));
});
