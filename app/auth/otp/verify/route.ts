import { endpoints } from "@/lib/contracts/api/endpoints";
import { completeSignIn } from "@/lib/flows/sign-in/by-code";
import { signedInBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.verifyCode, async (input, visit) =>
  signedInBody(visit, await completeSignIn(visit.caller, input)),
);
