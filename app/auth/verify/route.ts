import { endpoints } from "@/lib/contracts/endpoints";
import { verifyAndSignIn, verifyRegistration } from "@/lib/flows/register";
import { signedInBody, verifiedBody } from "@/lib/http/bodies";
import { hostedChallenge } from "@/lib/http/cookies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.verifyEmail, async (input, visit) => {
  const { verification_token: token, challenge = hostedChallenge(visit.cookies) } = input;
  const verification = { ...input, token, challenge, bare: true };
  return challenge
    ? signedInBody(visit, await verifyAndSignIn(visit.caller, verification))
    : verifiedBody(await verifyRegistration(visit.caller, verification));
});
