import { endpoints } from "@/lib/contracts/api/endpoints";
import { exchangeCode } from "@/lib/flows/sign-in/authorization-code";
import { signedInBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.token, async (input, context) =>
  signedInBody(context, await exchangeCode(context.caller, input)),
);
