import { endpoints } from "@/lib/contracts/api/endpoints";
import { acceptInvitation } from "@/lib/flows/sign-in/by-invitation";
import { entryOf, signedInBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.acceptInvitation, async (input, context) =>
  signedInBody(context, await acceptInvitation(context.caller, input, entryOf(input))),
);
