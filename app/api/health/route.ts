import { databaseMilliseconds } from "@/lib/admin/health";
import { endpoints } from "@/lib/contracts/endpoints";
import { ok } from "@/lib/contracts/result";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.health, async () => {
  await databaseMilliseconds();
  return ok({ status: "ok" as const });
});
