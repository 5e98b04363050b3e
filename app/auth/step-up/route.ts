import { endpoints } from "@/lib/contracts/endpoints";
import { checkStepUp } from "@/lib/flows/step-up";
import { successBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.checkStepUp, async ({ action }, { caller }) =>
  successBody(await checkStepUp(caller, action)),
);
