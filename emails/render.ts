import { createElement } from "react";
import type { MailContent } from "./content";
import { Message } from "./message";
import { render } from "./react-email";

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

export async function renderMail(content: MailContent): Promise<RenderedMail> {
  return {
    subject: content.subject,
    html: await render(createElement(Message, content)),
    text: plainText(content),
  };
}
