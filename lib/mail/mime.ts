import { randomUUID } from "node:crypto";
import * as base64 from "nodemailer/lib/base64";
import MimeNode from "nodemailer/lib/mime-node";
import * as quotedPrintable from "nodemailer/lib/qp";
import type { OutgoingMail } from "@/lib/contracts/delivery";
import { domainOf } from "@/lib/contracts/parsers/email";

const part = (type: string, encoding: string, body: string): string =>
  `Content-Type: ${type}; charset=utf-8\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${body}`;

/**
 * A mail as SMTP takes it (RFC 2046 §5.1.4). Nodemailer writes the headers and encodes the parts. Left to join them
 * too, it would pipe each through several streams, which costs more than the rest of sending.
 */
export function compose({ to, from, subject, text, html, headers }: OutgoingMail): {
  envelope: ReturnType<MimeNode["getEnvelope"]>;
  raw: Buffer;
} {
  // Nodemailer would make up the boundary and the id itself, at eleven calls for random bytes.
  const id = randomUUID();
  const messageId = `<${id}@${domainOf(from.address)}>`;
  const root = new MimeNode("multipart/alternative", { baseBoundary: id.slice(-12) }).setHeader({
    "Message-ID": messageId,
    From: from,
    // A string would be parsed as a list of recipients.
    To: { name: "", address: to },
    Subject: subject,
    ...headers,
  });
  const pieces = [
    `${root.buildHeaders()}\r\n`,
    part(
      "text/plain",
      "quoted-printable",
      quotedPrintable.wrap(quotedPrintable.encode(text.replaceAll("\n", "\r\n"))),
    ),
    part("text/html", "base64", base64.wrap(base64.encode(html))),
  ];
  const boundary = `\r\n--${root.boundary}`;
  return {
    envelope: root.getEnvelope(),
    raw: Buffer.from(`${pieces.join(`${boundary}\r\n`)}${boundary}--\r\n`),
  };
}

/** The sender as one string, for a provider's API. */
export const senderOf = ({ from }: OutgoingMail): string =>
  `"${from.name.replace(/["\\]/g, "\\$&")}" <${from.address}>`;
