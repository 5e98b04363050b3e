import { endpoints } from "@/lib/contracts/endpoints";
import { completeSignIn } from "@/lib/flows/sign-in";
import { signedInBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.verifyCode, async (input, visit) =>
  signedInBody(visit, await completeSignIn(visit.caller, input)),
);
