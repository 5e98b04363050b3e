import { endpoints } from "@/lib/contracts/endpoints";
import { openApiDocument } from "@/lib/contracts/openapi";
import { ok } from "@/lib/contracts/result";
import { sessionCookieName } from "@/lib/http/cookies";
import { jsonDoor } from "@/lib/http/json-door";
import { env } from "@/lib/platform/env";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const GET = jsonDoor(endpoints.openApi, async () =>
  ok(openApiDocument(env().origin, sessionCookieName())),
);
