import { endpoints } from "@/lib/contracts/endpoints";
import { completeEmailChange } from "@/lib/flows/change-email";
import { successBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.verifyNewEmail, async (input, { caller }) =>
  successBody(await completeEmailChange(caller, input)),
);
