import type { ReactElement } from "react";
import type { MailProps } from "@/lib/contracts/mail";
import { Frame } from "./frame";
import { Code, LinkButton, Paragraph } from "./parts";

/** The code, the link or both, by the `signInMethod` setting. */
export default function SignIn(mail: MailProps): ReactElement {
  return (
    <Frame mail={mail}>
      <Paragraph>{mail.body}</Paragraph>
      <Code mail={mail} />
      <LinkButton mail={mail} />
    </Frame>
  );
}
