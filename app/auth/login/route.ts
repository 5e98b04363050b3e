import { endpoints } from "@/lib/contracts/api/endpoints";
import { fail, ok } from "@/lib/contracts/result";
import { logIn } from "@/lib/flows/sign-in/by-password";
import { entryOf, signedInBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.login, async (input, context) => {
  const login = await logIn(context.caller, input, entryOf(input));
  if (!login.ok) return login;
  return login.value.next === "verify-email"
    ? fail("email_not_verified")
    : signedInBody(context, ok(login.value));
});
