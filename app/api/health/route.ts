import { checkDatabase } from "@/lib/admin/health";
import { endpoints } from "@/lib/contracts/endpoints";
import { fail, ok } from "@/lib/contracts/result";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.health, async () => {
  if ((await checkDatabase()).readOnly) return fail("unavailable", { detail: { key: "databaseReadOnly" } });
  return ok({ status: "ok" as const });
});
