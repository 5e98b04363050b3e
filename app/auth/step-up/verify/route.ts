import { endpoints } from "@/lib/contracts/endpoints";
import { completeStepUp } from "@/lib/flows/step-up";
import { successBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.verifyStepUp, async (input, { caller }) =>
  successBody(await completeStepUp(caller, input)),
);
