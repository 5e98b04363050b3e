import { endpoints } from "@/lib/contracts/api/endpoints";
import { signOut } from "@/lib/engine/session";
import { successBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";
import { clearSessionCookie } from "@/lib/http/cookies";
import { bearerToken } from "@/lib/http/request-context";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.signOut, async (_input, { caller, cookies, headers }) => {
  const ended = await signOut(caller);
  if (!bearerToken(headers)) clearSessionCookie(cookies);
  return successBody(ended);
});
