import { endpoints } from "@/lib/contracts/endpoints";
import { verifyRegistration } from "@/lib/flows/register";
import { verifiedBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.verifyOtp, async ({ otp, ...input }, { caller }) =>
  verifiedBody(await verifyRegistration(caller, { ...input, code: otp, bare: true })),
);
