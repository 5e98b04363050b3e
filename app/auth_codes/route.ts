import { endpoints } from "@/lib/contracts/api/endpoints";
import { completeSecondFactor, resendSecondFactor } from "@/lib/flows/factors/second-factor";
import { codeSentBody, entryOf, signedInBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";
import { bearerToken } from "@/lib/http/request-context";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.secondFactor, async (input, context) =>
  signedInBody(
    context,
    await completeSecondFactor(context.caller, bearerToken(context.headers), input, entryOf(input)),
  ),
);

export const GET = apiRoute(endpoints.resendSecondFactor, async (_input, context) =>
  codeSentBody(context, await resendSecondFactor(context.caller, bearerToken(context.headers))),
);
