import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { domainToASCII } from "node:url";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { eventually } from "./eventually";

const refusal = (responseCode, text) => Object.assign(new Error(text), { responseCode });

/** Reads a mail the way the contract says programs may: the code and the link each have a line of their own. */
async function readMail(raw, recipients) {
  const { subject, text, html, headers } = await simpleParser(raw);
  const link = /^http\S+[?&]token=\S+$/m.exec(text)?.[0];
  const token = link && new URL(link).searchParams.get("token");
  return { recipients, subject, text, html, headers, code: /^\d{4,8}$/m.exec(text)?.[0], link, token };
}

/**
 * A real SMTP server on loopback. Set `fault` to 451, 535, 550, "quote", "slow" or "hang" to make it misbehave.
 * For more, set `before.connect`, `.from`, `.to`, `.data` or `.ack` to a function that waits, or gives a reply to refuse with.
 */
export async function startSmtpSink(options = {}) {
  const sink = { fault: undefined, before: {}, mails: [], connections: 0, port: 0, env: {} };
  const at = (stage, session, done, then = done) =>
    Promise.resolve(sink.before[stage]?.(session)).then((reply) =>
      typeof reply === "string" ? done(refusal(Number(reply.slice(0, 3)), reply.slice(4))) : then(),
    );
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 50,
    onAuth: ({ username }, _session, done) =>
      sink.fault === 535 ? done(refusal(535, "Authentication failed")) : done(null, { user: username }),
    onConnect: (session, done) => at("connect", session, done),
    onMailFrom(_address, session, done) {
      if (sink.fault === "slow") setTimeout(done, 1_000);
      else if (sink.fault !== "hang")
        at("from", session, done, () => done(sink.fault === 451 ? refusal(451, "Try again later") : null));
    },
    onRcptTo: (_address, session, done) =>
      at("to", session, done, () => done(sink.fault === 550 ? refusal(550, "No such mailbox") : null)),
    async onData(stream, { envelope }, done) {
      // A sender that is killed in mid-mail has delivered nothing.
      const raw = await buffer(stream).catch(() => undefined);
      if (!raw) return;
      const recipients = envelope.rcptTo.map(({ address }) => address.replace(/[^@]+$/, domainToASCII));
      const mail = await readMail(raw, recipients);
      if (sink.fault === "quote")
        return done(refusal(554, `Spam to ${recipients}: ${mail.code} ${mail.link}`));
      await at("data", mail, done, () => {
        sink.mails.push(mail);
        return at("ack", mail, done);
      });
    },
    ...options,
  });
  server.on("error", () => {});
  const sockets = new Set();
  server.server.on("connection", (socket) => {
    sink.connections++;
    sockets.add(socket.setNoDelay(true).on("close", () => sockets.delete(socket)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.server.address();

  const taken = new WeakSet();
  const mailsTo = (address) => sink.mails.filter((mail) => mail.recipients.includes(address));
  return Object.assign(sink, {
    port,
    env: {
      SMTP_HOST: "127.0.0.1",
      SMTP_PORT: String(port),
      SMTP_USE_TLS: "0",
      SMTP_USER: "postern",
      SMTP_PASSWORD: "sink",
      AUTH_MAIL_FROM: "sign-in@postern.example",
    },
    mailsTo,
    /** Also drops the open connections, which have logged in already. */
    async breakWith(fault) {
      sink.fault = fault;
      await Promise.all(
        [...sockets].map((socket) => new Promise((resolve) => socket.end().on("close", resolve))),
      );
    },
    /** The oldest mail to the address not yet taken: with this subject, or else with a code or link. */
    async take(address, subject) {
      const wanted = (mail) => (subject ? subject.test(mail.subject) : mail.code || mail.link);
      const mail = await eventually(`mail to ${address}`, () =>
        mailsTo(address).find((candidate) => !taken.has(candidate) && wanted(candidate)),
      );
      taken.add(mail);
      return mail;
    },
    stop: () => new Promise((resolve) => server.close(resolve)),
  });
}
