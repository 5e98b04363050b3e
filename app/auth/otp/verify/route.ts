import { endpoints } from "@/lib/contracts/api/endpoints";
import { completeSignIn } from "@/lib/flows/sign-in/by-code";
import { entryOf, signedInBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.verifyCode, async (input, context) =>
  signedInBody(context, await completeSignIn(context.caller, input, entryOf(input))),
);
