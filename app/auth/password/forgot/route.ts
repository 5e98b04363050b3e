import { endpoints } from "@/lib/contracts/api/endpoints";
import { startReset } from "@/lib/flows/sign-in/reset-password";
import { codeSentBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.forgotPassword, async (input, visit) =>
  codeSentBody(visit, await startReset(visit.caller, input)),
);
