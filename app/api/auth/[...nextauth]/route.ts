import type { NextRequest } from "next/server";
import { fail } from "@/lib/contracts/result";
import { failureResponse } from "@/lib/http/api/route";
import { handlers } from "@/lib/http/pages/authjs";
import { pageContext } from "@/lib/http/pages/context";
import { returnFromProvider } from "@/lib/http/pages/providers/journey";
import { log } from "@/lib/platform/log";
import { isProvider } from "@/lib/users/identities";

async function handle(request: NextRequest): Promise<Response> {
  const provider = /^\/api\/auth\/callback\/([^/]+)$/.exec(request.nextUrl.pathname)?.[1];
  try {
    if (provider && isProvider(provider)) return await returnFromProvider(request, provider);
    return await (request.method === "POST" ? handlers.POST(request) : handlers.GET(request));
  } catch (err) {
    log().error({ err }, "A request to Auth.js failed");
    const { caller } = await pageContext();
    return failureResponse(caller.locale, fail("unavailable"));
  }
}

export { handle as GET, handle as POST };
