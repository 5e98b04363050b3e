import { endpoints } from "@/lib/contracts/api/endpoints";
import { exchangeCode } from "@/lib/flows/sign-in/authorization-code";
import { signedInBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.token, async (input, visit) =>
  signedInBody(visit, await exchangeCode(visit.caller, input)),
);
