import type { NextRequest, NextResponse } from "next/server";

// Next.js loads this file for a process's first request, even one that the matcher leaves out.
export async function proxy(request: NextRequest): Promise<NextResponse> {
  return (await import("./lib/http/proxy/prepare-page")).preparePage(request);
}

// Pages only. Even a proxy that did nothing would cost the JSON routes a third of their throughput.
export const config = { matcher: "/((?!auth/|auth_codes|api/|_next/|icon\\.svg|robots\\.txt).*)" };
