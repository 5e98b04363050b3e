import { endpoints } from "@/lib/contracts/endpoints";
import { startReset } from "@/lib/flows/reset-password";
import { codeSentBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.forgotPassword, async (input, visit) =>
  codeSentBody(visit, await startReset(visit.caller, input)),
);
