// Stands in for Resend's and Postmark's HTTP APIs, by their docs, on loopback.
import { randomBytes, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";

const SECRET = `whsec_${randomBytes(24).toString("base64")}`;

/** Push `[status, body, headers]`, "hang" or "lose" (take the mail, and drop the connection) to `answers`. */
export async function startProviders() {
  const providers = { mails: [], requests: 0, answers: [] };
  const idempotent = new Map();

  function resend({ authorization, "idempotency-key": key }, body) {
    if (authorization !== "Bearer re_key")
      return [401, { statusCode: 401, name: "validation_error", message: "API key is invalid" }];
    const earlier = idempotent.get(key);
    if (earlier && earlier.sent !== JSON.stringify(body))
      return [409, { statusCode: 409, name: "invalid_idempotent_request", message: "Another payload" }];
    const id = earlier?.id ?? randomUUID();
    if (key) idempotent.set(key, { id, sent: JSON.stringify(body) });
    const tags = Object.fromEntries(body.tags.map(({ name, value }) => [name, value]));
    if (!earlier) providers.mails.push({ id, to: String(body.to), from: body.from, text: body.text, tags });
    return [200, { id }];
  }

  function postmark(headers, { To, From, TextBody, Metadata }) {
    if (headers["x-postmark-server-token"] !== "token")
      return [401, { ErrorCode: 10, Message: "Bad or missing API token" }];
    const id = randomUUID();
    providers.mails.push({ id, to: To, from: From, text: TextBody, tags: Metadata });
    return [200, { To, MessageID: id, ErrorCode: 0, Message: "OK" }];
  }

  const server = createServer(async (request, response) => {
    providers.requests++;
    const [sent, planned] = [await json(request), providers.answers.shift()];
    if (planned === "hang") return;
    const api = { "/emails": resend, "/email": postmark }[request.url];
    const [status, body, headers] = Array.isArray(planned) ? planned : api(request.headers, sent);
    if (planned === "lose") return response.destroy();
    response.writeHead(status, { "content-type": "application/json", ...headers });
    response.end(typeof body === "string" ? body : JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(providers, {
    env: {
      ...{ RESEND_API_KEY: "re_key", RESEND_BASE_URL: url, RESEND_WEBHOOK_SECRET: SECRET },
      ...{ POSTMARK_SERVER_TOKEN: "token", POSTMARK_BASE_URL: url, POSTMARK_WEBHOOK_SECRET: SECRET },
    },
    stop: () => server.close().closeAllConnections(),
  });
}

/** The body and headers with which each provider reports on a mail. `soft` is a bounce that may pass. */
export const EVENTS = {
  resend({ id, to, tags }, fate, { at = new Date(), secret = SECRET } = {}) {
    const bounce = {
      bounced: { type: "Permanent", message: "No such mailbox" },
      soft: { type: "Transient" },
    }[fate];
    const body = JSON.stringify({
      type: `email.${bounce ? "bounced" : fate}`,
      data: { email_id: id, to: [to], tags, bounce },
    });
    const name = `msg_${id}_${fate}`;
    const signature = new Webhook(secret).sign(name, at, body);
    return [
      body,
      { "svix-id": name, "svix-timestamp": String(Math.floor(at / 1000)), "svix-signature": signature },
    ];
  },
  postmark({ id, to, tags }, fate, { at = new Date(), secret = SECRET } = {}) {
    const event = {
      delivered: { RecordType: "Delivery", Recipient: to, DeliveredAt: at },
      bounced: {
        RecordType: "Bounce",
        Type: "HardBounce",
        Email: to,
        BouncedAt: at,
        Details: "No such mailbox",
      },
      soft: { RecordType: "Bounce", Type: "SoftBounce", Email: to, BouncedAt: at },
      complained: { RecordType: "SpamComplaint", Type: "SpamComplaint", Email: to, BouncedAt: at },
    }[fate];
    return [
      JSON.stringify({ ...event, MessageID: id, Metadata: tags }),
      { authorization: `Basic ${btoa(`postmark:${secret}`)}` },
    ];
  },
};
