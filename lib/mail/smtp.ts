import { createTransport, type Transporter } from "nodemailer";
import { singleton } from "@/lib/base/singleton";
import type { Outcome } from "@/lib/contracts/delivery";
import type { OutgoingMail } from "@/lib/contracts/delivery";
import type { SmtpConfig } from "@/lib/platform/env";
import { compose } from "./mime";

const open = singleton<{ transporter?: Transporter; check?: Promise<Outcome> }>("smtp", () => ({}));

function transporter({ host, port, tls, auth }: SmtpConfig): Transporter {
  return (open().transporter ??= createTransport({
    pool: true,
    maxConnections: 8,
    maxMessages: 1000,
    // The outbox does the retrying.
    maxRequeues: 0,
    host,
    port,
    auth,
    secure: port === 465,
    requireTLS: tls,
    ignoreTLS: !tls,
    // Short enough that a stalled attempt ends inside the outbox's lease.
    connectionTimeout: 4_000,
    greetingTimeout: 4_000,
    socketTimeout: 10_000,
    disableFileAccess: true,
    disableUrlAccess: true,
  }));
}

export function closeSmtp(): void {
  open().transporter?.close();
  open().transporter = undefined;
}

function outcomeOf(error: unknown): Outcome {
  const {
    command,
    responseCode = 0,
    response,
    message,
  } = error as Error & { command?: string; responseCode?: number; response?: string };
  const reply = response ?? message;
  // 530 is a demand for TLS or a login, which some servers only make at this stage.
  if (responseCode >= 500 && responseCode !== 530 && (command === "RCPT TO" || command === "DATA")) {
    return { status: "failed", fault: "recipient", reply };
  }
  // 450 and 452 speak of one mailbox. All else, a refused login included, is for the operator or time to cure.
  const oneMailbox = command === "RCPT TO" && [450, 452].includes(responseCode);
  return { status: "queued", fault: oneMailbox ? "recipient" : "transport", reply };
}

export function sendBySmtp(config: SmtpConfig, outgoing: OutgoingMail): Promise<Outcome> {
  return transporter(config)
    .sendMail(compose(outgoing))
    .then(({ response }): Outcome => ({ status: "sent", reply: response }), outcomeOf);
}

/** Connects and logs in, and sends nothing. It takes a connection outside the pool, so callers share one at a time. */
export function checkSmtp(config: SmtpConfig): Promise<Outcome> {
  return (open().check ??= transporter(config)
    .verify()
    .then((): Outcome => ({ status: "withheld" }), outcomeOf)
    .finally(() => (open().check = undefined)));
}
