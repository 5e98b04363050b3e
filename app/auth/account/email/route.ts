import { endpoints } from "@/lib/contracts/api/endpoints";
import { startEmailChange } from "@/lib/flows/account/change-email";
import { codeSentBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.changeEmail, async ({ email }, context) =>
  codeSentBody(context, await startEmailChange(context.caller, email)),
);
