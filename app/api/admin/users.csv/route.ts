import { exportUsers } from "@/lib/admin/transfer-users";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { download } from "@/lib/http/api/download";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.usersCsv, async (_input, { caller }) =>
  mapResult(await exportUsers(caller), (csv) => download("users.csv", "text/csv; charset=utf-8", csv)),
);
