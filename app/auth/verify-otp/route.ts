import { endpoints } from "@/lib/contracts/api/endpoints";
import { fail } from "@/lib/contracts/result";
import { verifyRegistration } from "@/lib/flows/sign-in/register";
import { verifiedBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.verifyOtp, async ({ otp, ...input }, { caller }) => {
  const result = await verifyRegistration(caller, { ...input, code: otp, bare: true });
  // What the engine calls the code is `otp` here.
  const problem = !result.ok && result.fields?.code;
  return problem ? fail("invalid_input", { fields: { otp: problem } }) : verifiedBody(result);
});
