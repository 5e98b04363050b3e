import type { ReactNode } from "react";
import { EmailField } from "@/components/auth/email-field";
import { CardPage, MessagePage } from "@/components/ui/card-page";
import { Form, Submit } from "@/components/ui/form";
import { pathWith } from "@/lib/contracts/destination";
import { displayEmail } from "@/lib/contracts/email";
import { inspectLink } from "@/lib/flows/links";
import { askedCookie } from "@/lib/http/journey";
import { titled } from "@/lib/http/page-title";
import { orUnavailable, pageVisit, queryOf, type PageProps } from "@/lib/http/page-visit";
import { finishByLink } from "./actions";

export const generateMetadata = titled("common.continue");

export default async function LinkPage(props: PageProps): Promise<ReactNode> {
  const [{ t, cookies }, { token = "" }] = await Promise.all([pageVisit(), queryOf(props)]);
  const [link, asked] = await Promise.all([orUnavailable(inspectLink(token)), askedCookie.read(cookies)]);

  if (link.standing !== "live") {
    const again = pathWith("/sign-in", { callbackUrl: "destination" in link ? link.destination : undefined });
    return (
      <MessagePage
        title={t(`link.${link.standing}Title`)}
        body={t(`link.${link.standing}Body`)}
        href={again}
        action={t("link.again")}
      />
    );
  }

  // A scanner can open the link and press the button, but it does not know the address.
  const email = asked?.email === link.email ? link.email : undefined;
  return (
    <CardPage
      title={t(`link.title.${link.purpose}`)}
      lead={email ? t("link.sameBrowser", { email: displayEmail(email) }) : t("link.otherBrowser")}
    >
      <Form action={finishByLink} hidden={email ? { token, email } : { token }}>
        {!email && <EmailField label={t("common.email")} autoFocus />}
        <Submit>{t(`link.submit.${link.purpose}`)}</Submit>
        <p className="text-center text-sm text-muted">{t("link.onlyHere")}</p>
      </Form>
    </CardPage>
  );
}
