import { endpoints } from "@/lib/contracts/api/endpoints";
import { startStepUp } from "@/lib/flows/factors/step-up";
import { codeSentBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.requestStepUp, async ({ action }, visit) =>
  codeSentBody(visit, await startStepUp(visit.caller, action)),
);
