import { endpoints } from "@/lib/contracts/api/endpoints";
import { startReset } from "@/lib/flows/sign-in/reset-password";
import { codeSentBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.forgotPassword, async (input, context) =>
  codeSentBody(context, await startReset(context.caller, input)),
);
