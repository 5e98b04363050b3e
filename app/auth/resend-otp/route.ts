import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { resendVerification } from "@/lib/flows/sign-in/register";
import { codeSentBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.resendOtp, async (input, visit) => {
  const sent = codeSentBody(visit, await resendVerification(visit.caller, input));
  return mapResult(sent, (body) => ({ ...body, otpTtlSeconds: body.expiresIn }));
});
