import { readStats } from "@/lib/admin/stats";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.stats, ({ range }, { caller }) => readStats(caller, range));
