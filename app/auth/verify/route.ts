import { endpoints } from "@/lib/contracts/api/endpoints";
import { verifyAndSignIn, verifyRegistration } from "@/lib/flows/sign-in/register";
import { signedInBody, verifiedBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";
import { hostedChallenge } from "@/lib/http/cookies";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.verifyEmail, async (input, visit) => {
  const { verification_token: token, challenge = hostedChallenge(visit.cookies) } = input;
  const verification = { ...input, token, challenge, bare: true };
  return challenge
    ? signedInBody(visit, await verifyAndSignIn(visit.caller, verification))
    : verifiedBody(await verifyRegistration(visit.caller, verification));
});
