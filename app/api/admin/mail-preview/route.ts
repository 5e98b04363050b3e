import { previewMail } from "@/lib/admin/sample-mail";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { mapResult } from "@/lib/contracts/result";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

const headers = {
  "content-type": "text/html; charset=utf-8",
  // A mail is styled inline, which the pages may not be. Nothing in it can run.
  "content-security-policy":
    "default-src 'none'; style-src 'unsafe-inline'; img-src *; frame-ancestors 'self'",
};

export const GET = adminRoute(adminEndpoints.mailPreview, async ({ template, locale }, { admin }) =>
  mapResult(await previewMail(admin, template, locale), (html) => new Response(html, { headers })),
);
