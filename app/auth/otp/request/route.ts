import { endpoints } from "@/lib/contracts/api/endpoints";
import { startSignIn } from "@/lib/flows/sign-in/by-code";
import { codeSentBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.requestCode, async (input, context) =>
  codeSentBody(context, await startSignIn(context.caller, input)),
);
