import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { resendVerification } from "@/lib/flows/sign-in/register";
import { codeSentBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.resendOtp, async (input, context) => {
  const sent = codeSentBody(context, await resendVerification(context.caller, input));
  return mapResult(sent, (body) => ({ ...body, otpTtlSeconds: body.expiresIn }));
});
