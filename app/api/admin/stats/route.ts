import { readStats } from "@/lib/admin/stats";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.stats, ({ range }, { admin }) => readStats(admin, range));
