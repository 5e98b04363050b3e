import type { Outcome, OutgoingMail } from "@/lib/contracts/delivery";
import { env } from "@/lib/platform/env";
import { keepInDevInbox } from "./dev-inbox";
import { checkSmtp, sendBySmtp } from "./smtp";

const NO_TRANSPORT: Outcome = { status: "queued", fault: "transport", reply: "SMTP_HOST is not set" };

export async function sendMail(outgoing: OutgoingMail): Promise<Outcome> {
  const { mail } = env();
  switch (mail.kind) {
    case "smtp":
      return sendBySmtp(mail, outgoing);
    case "inbox":
      await keepInDevInbox(outgoing);
      return { status: "sent", reply: "Kept in the development inbox" };
    case "log":
      console.log(`\nTo: ${outgoing.to}\nSubject: ${outgoing.subject}\n\n${outgoing.text}\n`);
      return { status: "sent", reply: "Written to the log" };
    case "none":
      return NO_TRANSPORT;
  }
}

/** Tries the transport without sending. It fails when and as a real mail would fail to connect. */
export async function checkTransport(): Promise<Outcome> {
  const { mail } = env();
  if (mail.kind === "smtp") return checkSmtp(mail);
  return mail.kind === "none" ? NO_TRANSPORT : { status: "withheld" };
}
