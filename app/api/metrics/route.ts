import { prometheusText } from "@/lib/admin/metrics";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { ok } from "@/lib/contracts/result";
import { refuseOperator } from "@/lib/http/api/operator";
import { apiRoute } from "@/lib/http/api/route";
import { env } from "@/lib/platform/env";

export { preflight as OPTIONS } from "@/lib/http/api/route";

const headers = { "content-type": "text/plain; version=0.0.4; charset=utf-8" };

export const GET = apiRoute(
  adminEndpoints.metrics,
  async (_input, context) =>
    refuseOperator(context, env().metricsToken) ?? ok(new Response(await prometheusText(), { headers })),
);
