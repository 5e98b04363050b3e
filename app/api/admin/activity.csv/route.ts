import { exportActivity } from "@/lib/admin/activity";
import { endpoints } from "@/lib/contracts/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { download } from "@/lib/http/download";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.activityCsv, async (filter, { caller }) =>
  mapResult(await exportActivity(caller, filter), (csv) =>
    download("activity.csv", "text/csv; charset=utf-8", csv),
  ),
);
