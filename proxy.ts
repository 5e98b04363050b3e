import type { NextRequest, NextResponse } from "next/server";

// The proxy costs a page a fifth of its speed, and on Vercel a function call. So it runs only where it has work.
// prettier-ignore
export const config = {
  matcher: [
    // The forms of any page.
    { source: "/((?!auth/|auth_codes|api/|_next/).*)", has: [{ type: "header", key: "content-type" }] },
    // Postern's pages, and any path that starts with a language, such as /no/, or with an escape that could hide a name.
    // No request matches both entries, so no host runs the proxy twice.
    {
      source: "/(account|admin|bad-request|consent|dev|device|forbidden|forgot-password|invitation|link|outdated|postern|register|sign-in|sign-out|step-up|unavailable|(?!api/)[a-z]{2,3}(?:-\\w+)*|[^/]*%[^/]*)/:rest*",
      missing: [{ type: "header", key: "content-type" }],
    },
    // Add a page of yours here, as "/billing/:rest*", to give it and all below it Postern's content security policy.
  ],
};

// Next.js loads this file for a process's first request, even one that the matcher leaves out.
export async function proxy(request: NextRequest): Promise<NextResponse> {
  return (await import("./lib/http/proxy/prepare-page")).preparePage(request, config.matcher);
}
