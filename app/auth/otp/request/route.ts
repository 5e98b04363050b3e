import { endpoints } from "@/lib/contracts/endpoints";
import { startSignIn } from "@/lib/flows/sign-in";
import { codeSentBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.requestCode, async (input, visit) =>
  codeSentBody(visit, await startSignIn(visit.caller, input)),
);
