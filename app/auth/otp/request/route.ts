import { endpoints } from "@/lib/contracts/api/endpoints";
import { startSignIn } from "@/lib/flows/sign-in/by-code";
import { codeSentBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.requestCode, async (input, visit) =>
  codeSentBody(visit, await startSignIn(visit.caller, input)),
);
