import { prometheusText } from "@/lib/admin/metrics";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { ok } from "@/lib/contracts/result";
import { refuseOperator } from "@/lib/http/api/operator";
import { jsonDoor } from "@/lib/http/api/route";
import { env } from "@/lib/platform/env";

export { preflight as OPTIONS } from "@/lib/http/api/route";

const headers = { "content-type": "text/plain; version=0.0.4; charset=utf-8" };

export const GET = jsonDoor(
  endpoints.metrics,
  async (_input, visit) =>
    refuseOperator(visit, env().metricsToken) ?? ok(new Response(await prometheusText(), { headers })),
);
