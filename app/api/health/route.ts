import { checkDatabase } from "@/lib/admin/health";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { fail, ok } from "@/lib/contracts/result";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(adminEndpoints.health, async () => {
  if ((await checkDatabase()).readOnly) return fail("unavailable", { detail: { key: "databaseReadOnly" } });
  return ok({ status: "ok" as const });
});
