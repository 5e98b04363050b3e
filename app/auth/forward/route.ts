import { endpoints } from "@/lib/contracts/api/endpoints";
import { ok } from "@/lib/contracts/result";
import { answerProxy } from "@/lib/http/api/forward-auth";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.forward, async (input, context) =>
  ok(await answerProxy(context, input)),
);
