import { endpoints } from "@/lib/contracts/endpoints";
import { fail, ok } from "@/lib/contracts/result";
import { logIn } from "@/lib/flows/log-in";
import { maySkip } from "@/lib/flows/send-challenge";
import { signedInBody } from "@/lib/http/bodies";
import { jsonDoor } from "@/lib/http/json-door";

export { preflight as OPTIONS } from "@/lib/http/json-door";

export const POST = jsonDoor(endpoints.login, async (input, visit) => {
  const result = await logIn(visit.caller, input);
  if (!result.ok) return result;
  const login = result.value;
  if (login.next === "verify-email") return fail("email_not_verified");
  if (login.next === "enter") return signedInBody(visit, ok(login.admission));

  const { token, asked } = login.pending;
  const sent = maySkip(ok(asked));
  if (!sent.ok) return { ...sent, pendingToken: token };
  const expiresIn = asked.status.expiresIn ?? 0;
  return ok({ secondFactorRequired: true as const, pendingToken: token, expiresIn, dev_code: asked.devCode });
});
