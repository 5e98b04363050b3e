import { endpoints } from "@/lib/contracts/api/endpoints";
import { completeEmailChange } from "@/lib/flows/account/change-email";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.verifyNewEmail, async (input, { caller }) =>
  successBody(await completeEmailChange(caller, input)),
);
