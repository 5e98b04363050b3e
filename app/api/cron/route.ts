import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { ok } from "@/lib/contracts/result";
import { refuseOperator } from "@/lib/http/api/operator";
import { apiRoute } from "@/lib/http/api/route";
import { runEverything } from "@/lib/jobs/schedule";
import { env } from "@/lib/platform/env";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(
  adminEndpoints.cron,
  async (_input, context) => refuseOperator(context, env().cronSecret) ?? ok(await runEverything()),
);
