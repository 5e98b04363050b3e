import { prometheusText } from "@/lib/admin/metrics";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { ok } from "@/lib/contracts/result";
import { refuseOperator } from "@/lib/http/api/operator";
import { apiRoute } from "@/lib/http/api/route";
import { env } from "@/lib/platform/env";

export { preflight as OPTIONS } from "@/lib/http/api/route";

const headers = { "content-type": "text/plain; version=0.0.4; charset=utf-8" };

export const GET = apiRoute(
  endpoints.metrics,
  async (_input, context) =>
    refuseOperator(context, env().metricsToken) ?? ok(new Response(await prometheusText(), { headers })),
);
