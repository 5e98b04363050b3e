import { exportUsers } from "@/lib/admin/transfer-users";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { mapResult } from "@/lib/contracts/result";
import { download } from "@/lib/http/api/download";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.usersCsv, async (_input, { admin }) =>
  mapResult(await exportUsers(admin), (csv) => download("users.csv", "text/csv; charset=utf-8", csv)),
);
