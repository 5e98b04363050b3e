import { endpoints } from "@/lib/contracts/api/endpoints";
import { startEmailChange } from "@/lib/flows/account/change-email";
import { codeSentBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.changeEmail, async ({ email }, visit) =>
  codeSentBody(visit, await startEmailChange(visit.caller, email)),
);
