import { endpoints } from "@/lib/contracts/api/endpoints";
import { signOutElsewhere } from "@/lib/flows/account/security";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.signOutOthers, async (_input, { caller }) =>
  successBody(await signOutElsewhere(caller)),
);
