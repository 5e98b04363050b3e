import { endpoints } from "@/lib/contracts/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { resendVerification } from "@/lib/flows/register";
import { codeSentBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.resendOtp, async (input, visit) => {
  const sent = codeSentBody(visit, await resendVerification(visit.caller, input));
  return mapResult(sent, (body) => ({ ...body, otpTtlSeconds: body.expiresIn }));
});
