import { endpoints } from "@/lib/contracts/api/endpoints";
import { completeStepUp } from "@/lib/flows/factors/step-up";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.verifyStepUp, async (input, { caller }) =>
  successBody(await completeStepUp(caller, input)),
);
