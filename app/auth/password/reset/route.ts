import { endpoints } from "@/lib/contracts/api/endpoints";
import { completeReset } from "@/lib/flows/sign-in/reset-password";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.resetPassword, async (input, { caller }) =>
  successBody(await completeReset(caller, input)),
);
