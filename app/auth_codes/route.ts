import { endpoints } from "@/lib/contracts/endpoints";
import { completeSecondFactor, resendSecondFactor } from "@/lib/flows/second-factor";
import { codeSentBody, signedInBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";
import { bearerToken } from "@/lib/http/visit";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.secondFactor, async (input, visit) =>
  signedInBody(visit, await completeSecondFactor(visit.caller, bearerToken(visit.headers), input)),
);

export const GET = jsonDoor(endpoints.resendSecondFactor, async (_input, visit) =>
  codeSentBody(visit, await resendSecondFactor(visit.caller, bearerToken(visit.headers))),
);
