import { endpoints } from "@/lib/contracts/api/endpoints";
import { checkStepUp } from "@/lib/flows/factors/step-up";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.checkStepUp, async ({ action }, { caller }) =>
  successBody(await checkStepUp(caller, action)),
);
