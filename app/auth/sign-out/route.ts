import { endpoints } from "@/lib/contracts/endpoints";
import { signOut } from "@/lib/flows/session";
import { successBody } from "@/lib/http/bodies";
import { clearSessionCookie } from "@/lib/http/cookies";
import { jsonDoor } from "@/lib/http/json-door";
import { bearerToken } from "@/lib/http/visit";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.signOut, async (_input, { caller, cookies, headers }) => {
  const ended = await signOut(caller);
  if (!bearerToken(headers)) clearSessionCookie(cookies);
  return successBody(ended);
});
