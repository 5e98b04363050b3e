import type { NextRequest } from "next/server";
import { fail } from "@/lib/contracts/result";
import { currentSession } from "@/lib/engine/session";
import { failureResponse } from "@/lib/http/api/route";
import { handlers } from "@/lib/http/pages/authjs";
import { pageContext } from "@/lib/http/pages/context";

async function handle(request: NextRequest): Promise<Response> {
  const { caller } = await pageContext();
  try {
    // Auth.js would report an outage as being signed out, so the database is tried first.
    await currentSession(caller);
    return await (request.method === "POST" ? handlers.POST(request) : handlers.GET(request));
  } catch {
    return failureResponse(caller.locale, fail("unavailable"));
  }
}

export { handle as GET, handle as POST };
