import { endpoints } from "@/lib/contracts/api/endpoints";
import { startStepUp } from "@/lib/flows/factors/step-up";
import { codeSentBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.requestStepUp, async ({ action }, context) =>
  codeSentBody(context, await startStepUp(context.caller, action)),
);
