import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { openApiDocument } from "@/lib/contracts/api/openapi";
import { ok } from "@/lib/contracts/result";
import { apiRoute } from "@/lib/http/api/route";
import { sessionCookieName } from "@/lib/http/cookies";
import { env } from "@/lib/platform/env";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(adminEndpoints.openApi, async () =>
  ok(openApiDocument(env().origin, sessionCookieName())),
);
