import { NextResponse, type NextRequest } from "next/server";

export function proxy(request: NextRequest) {
  if (request.nextUrl.searchParams.has("banned")) return new Response("Banned", { status: 451 });
  const headers = new Headers(request.headers);
  headers.set("x-tenant", "fjord");
  const response = NextResponse.next({ request: { headers } });
  response.cookies.set("seen", "1");
  return response;
}

export const config = { matcher: ["/notes/:path*", "/sign-in"] };
