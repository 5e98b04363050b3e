import { endSessions } from "@/lib/admin/users";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { successBody } from "@/lib/http/api/bodies";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const DELETE = adminRoute(endpoints.endSessions, async ({ id }, { admin }) =>
  successBody(await endSessions(admin, { id })),
);
