import { endSessions } from "@/lib/admin/users";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { successBody } from "@/lib/http/api/bodies";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const DELETE = adminRoute(adminEndpoints.endSessions, async ({ id }, { admin }) =>
  successBody(await endSessions(admin, { id })),
);
