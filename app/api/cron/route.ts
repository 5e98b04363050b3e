import { endpoints } from "@/lib/contracts/endpoints";
import { ok } from "@/lib/contracts/result";
import { jsonDoor } from "@/lib/http/json-door";
import { refuseOperator } from "@/lib/http/operator";
import { runEverything } from "@/lib/jobs/schedule";
import { env } from "@/lib/platform/env";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(
  endpoints.cron,
  async (_input, visit) => refuseOperator(visit, env().cronSecret) ?? ok(await runEverything()),
);
