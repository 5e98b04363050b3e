import { readStats } from "@/lib/admin/stats";
import { endpoints } from "@/lib/contracts/endpoints";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.stats, ({ range }, { caller }) => readStats(caller, range));
