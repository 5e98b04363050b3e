import { endpoints } from "@/lib/contracts/api/endpoints";
import { removeAuthenticator, startEnrolment } from "@/lib/flows/factors/authenticator";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.startAuthenticator, (_input, { caller }) => startEnrolment(caller));

export const DELETE = apiRoute(endpoints.removeAuthenticator, async (_input, { caller }) =>
  successBody(await removeAuthenticator(caller)),
);
