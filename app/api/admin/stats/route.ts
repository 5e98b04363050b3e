import { readStats } from "@/lib/admin/stats";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(endpoints.stats, ({ range }, { admin }) => readStats(admin, range));
