import { endpoints } from "@/lib/contracts/api/endpoints";
import { fail, ok } from "@/lib/contracts/result";
import { maySkip } from "@/lib/engine/send-challenge";
import { logIn } from "@/lib/flows/sign-in/by-password";
import { signedInBody } from "@/lib/http/api/bodies";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.login, async (input, context) => {
  const result = await logIn(context.caller, input);
  if (!result.ok) return result;
  const login = result.value;
  if (login.next === "verify-email") return fail("email_not_verified");
  if (login.next === "enter") return signedInBody(context, ok(login.signedIn));

  const { token, asked } = login.pending;
  const sent = maySkip(ok(asked));
  if (!sent.ok) return { ...sent, pendingToken: token };
  const expiresIn = asked.status.expiresIn ?? 0;
  return ok({ secondFactorRequired: true as const, pendingToken: token, expiresIn, dev_code: asked.devCode });
});
