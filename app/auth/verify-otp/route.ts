import { endpoints } from "@/lib/contracts/endpoints";
import { fail } from "@/lib/contracts/result";
import { verifyRegistration } from "@/lib/flows/register";
import { verifiedBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.verifyOtp, async ({ otp, ...input }, { caller }) => {
  const result = await verifyRegistration(caller, { ...input, code: otp, bare: true });
  // What the engine calls the code is `otp` here.
  const problem = !result.ok && result.fields?.code;
  return problem ? fail("invalid_input", { fields: { otp: problem } }) : verifiedBody(result);
});
