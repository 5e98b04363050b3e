import type { Notice } from "@/lib/contracts/mail";
import { later } from "@/lib/contracts/time";
import { translator, type Translator } from "@/lib/i18n/translator";
import { newMessage, type Message } from "@/lib/outbox/queue";
import { prisma } from "@/lib/platform/prisma";

/** One mail for each admin who can sign in, in their own language. The caller queues them. */
export async function mailToAdmins(
  template: Notice,
  describe: (t: Translator) => string,
  lifetimeMs: number,
): Promise<Message[]> {
  const now = new Date();
  const admins = await prisma().user.findMany({
    where: { role: "admin", disabledAt: null, verifiedAt: { not: null } },
  });
  return admins.map(({ email, locale }) => {
    const detail = describe(translator(locale));
    const payload = { template, locale, detail, ip: null, userAgent: null, requestedAt: now.getTime() };
    return newMessage("mail", email, payload, { now, expiresAt: later(now, lifetimeMs) });
  });
}
