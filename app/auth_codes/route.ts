import { endpoints } from "@/lib/contracts/api/endpoints";
import { completeSecondFactor, resendSecondFactor } from "@/lib/flows/factors/second-factor";
import { codeSentBody, signedInBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";
import { bearerToken } from "@/lib/http/request-context";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.secondFactor, async (input, visit) =>
  signedInBody(visit, await completeSecondFactor(visit.caller, bearerToken(visit.headers), input)),
);

export const GET = jsonDoor(endpoints.resendSecondFactor, async (_input, visit) =>
  codeSentBody(visit, await resendSecondFactor(visit.caller, bearerToken(visit.headers))),
);
