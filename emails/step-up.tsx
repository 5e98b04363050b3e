import type { ReactElement } from "react";
import type { MailProps } from "@/lib/contracts/mail";
import { Frame } from "./frame";
import { Code, Paragraph } from "./parts";

/** Confirms an action, which `mail.detail` names. */
export default function StepUp(mail: MailProps): ReactElement {
  return (
    <Frame mail={mail}>
      <Paragraph>{mail.body}</Paragraph>
      <Code mail={mail} />
    </Frame>
  );
}
