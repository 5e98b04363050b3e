import { endpoints } from "@/lib/contracts/api/endpoints";
import { ok } from "@/lib/contracts/result";
import { codeStatus, deliveryChannel } from "@/lib/engine/code-status";
import { apiRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = apiRoute(endpoints.delivery, async ({ email }, { caller }) => {
  if (!email) return ok({ channel: await deliveryChannel() });
  const { channel, undeliverable } = await codeStatus(caller, email, "sign-in");
  return ok({ channel, undeliverable });
});
