import { endpoints } from "@/lib/contracts/endpoints";
import { completeReset } from "@/lib/flows/reset-password";
import { successBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.resetPassword, async (input, { caller }) =>
  successBody(await completeReset(caller, input)),
);
