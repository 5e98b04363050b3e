import { exportUsers } from "@/lib/admin/transfer-users";
import { endpoints } from "@/lib/contracts/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { download } from "@/lib/http/download";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.usersCsv, async (_input, { caller }) =>
  mapResult(await exportUsers(caller), (csv) => download("users.csv", "text/csv; charset=utf-8", csv)),
);
