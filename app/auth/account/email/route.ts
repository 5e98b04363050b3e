import { endpoints } from "@/lib/contracts/endpoints";
import { startEmailChange } from "@/lib/flows/change-email";
import { codeSentBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.changeEmail, async ({ email }, visit) =>
  codeSentBody(visit, await startEmailChange(visit.caller, email)),
);
