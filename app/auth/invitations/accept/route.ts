import { endpoints } from "@/lib/contracts/endpoints";
import { acceptInvitation } from "@/lib/flows/accept-invitation";
import { signedInBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.acceptInvitation, async (input, visit) =>
  signedInBody(visit, await acceptInvitation(visit.caller, input)),
);
