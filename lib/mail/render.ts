import escapeHtml from "escape-html";
import { createElement } from "react";
import { Message } from "@/emails/message";
import { render } from "@/emails/react-email";
import { memoise } from "@/lib/memoise";
import type { MailContent } from "./content";

export interface RenderedMail {
  subject: string;
  html: string;
  text: string;
}

/** The code and the link each stand on a line of their own: programs that read the mail rely on it. */
function plainText({ heading, body, code, link, warning, notYou, facts }: MailContent): string {
  const paragraphs = [
    heading,
    body,
    code?.digits,
    code?.rules,
    link && (link.lead ?? `${link.label}:`),
    link?.url,
    link?.rules,
  ];
  return `${[...paragraphs, warning, notYou, facts.join("\n")].filter(Boolean).join("\n\n")}\n`;
}

/** React Email is slow, and mails come in few shapes. So each shape is rendered once, with slots for its texts. */
const renderShape = memoise((shape) => render(createElement(Message, JSON.parse(shape) as MailContent)));

async function html(content: MailContent): Promise<string> {
  const texts: string[] = [];
  const shape = JSON.stringify(content, (_name, value: unknown) =>
    value && typeof value === "string" ? `[[${texts.push(value) - 1}]]` : value,
  );
  return (await renderShape(shape)).replace(/\[\[(\d+)\]\]/g, (_slot, index: string) =>
    escapeHtml(texts[Number(index)]),
  );
}

export async function renderMail(content: MailContent): Promise<RenderedMail> {
  return { subject: content.subject, html: await html(content), text: plainText(content) };
}
