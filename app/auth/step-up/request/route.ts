import { endpoints } from "@/lib/contracts/endpoints";
import { startStepUp } from "@/lib/flows/step-up";
import { codeSentBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.requestStepUp, async ({ action }, visit) =>
  codeSentBody(visit, await startStepUp(visit.caller, action)),
);
