import { exportActivity } from "@/lib/admin/activity";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { mapResult } from "@/lib/contracts/result";
import { download } from "@/lib/http/api/download";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.activityCsv, async (filter, { admin }) =>
  mapResult(await exportActivity(admin, filter), (csv) =>
    download("activity.csv", "text/csv; charset=utf-8", csv),
  ),
);
