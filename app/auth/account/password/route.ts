import { endpoints } from "@/lib/contracts/api/endpoints";
import { setPassword } from "@/lib/flows/account/security";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.setPassword, async ({ password }, { caller }) =>
  successBody(await setPassword(caller, password)),
);
