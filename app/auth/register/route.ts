import { endpoints } from "@/lib/contracts/api/endpoints";
import { ok } from "@/lib/contracts/result";
import { checkedDeliveryChannel } from "@/lib/engine/code-status";
import { maySkip } from "@/lib/engine/send-challenge";
import { register } from "@/lib/flows/sign-in/register";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const POST = apiRoute(endpoints.register, async (input, { caller }) => {
  const asked = maySkip(await register(caller, input));
  if (!asked.ok) return asked;
  return ok({
    emailVerificationRequired: true as const,
    otpTtlSeconds: asked.value.status.expiresIn ?? 0,
    otpDeliveryChannel: await checkedDeliveryChannel(),
    dev_code: asked.value.devCode,
  });
});
