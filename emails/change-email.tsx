import type { ReactElement } from "react";
import type { MailProps } from "@/lib/contracts/mail";
import { Frame } from "./frame";
import { Code, Paragraph } from "./parts";

/** Goes to the new address. */
export default function ChangeEmail(mail: MailProps): ReactElement {
  return (
    <Frame mail={mail}>
      <Paragraph>{mail.body}</Paragraph>
      <Code mail={mail} />
    </Frame>
  );
}
