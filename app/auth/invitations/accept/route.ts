import { endpoints } from "@/lib/contracts/api/endpoints";
import { acceptInvitation } from "@/lib/flows/sign-in/by-invitation";
import { signedInBody } from "@/lib/http/api/bodies";
import { jsonDoor } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = jsonDoor(endpoints.acceptInvitation, async (input, visit) =>
  signedInBody(visit, await acceptInvitation(visit.caller, input)),
);
