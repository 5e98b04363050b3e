import type { ReactNode } from "react";
import { CodeField } from "@/components/auth/code-field";
import { PasswordField } from "@/components/auth/credential-fields";
import { EmailField } from "@/components/auth/email-field";
import { OtherWay } from "@/components/auth/other-way";
import { CardPage } from "@/components/ui/card-page";
import { Form, Submit } from "@/components/ui/form";
import { displayEmail } from "@/lib/contracts/parsers/email";
import { allowsPasswordless } from "@/lib/contracts/settings";
import type { PageProps } from "@/lib/http/pages/context";
import { titled } from "@/lib/http/pages/title";
import { openWizard } from "@/lib/http/pages/wizard";
import { acceptByCode } from "./actions";

export const generateMetadata = titled("link.title.invite");

export default async function InvitationPage(props: PageProps): Promise<ReactNode> {
  const { t, query, settings, returnTo, href } = await openWizard(props);
  const { codeLength: length } = settings;
  const passwordless = allowsPasswordless(settings);
  const footer = (
    <OtherWay
      lead={t("invitation.codeExpired")}
      href={href(passwordless ? "/sign-in" : "/register", { email: query.email })}
      withAddress
    >
      {t("invitation.newCode")}
    </OtherWay>
  );
  return (
    <CardPage title={t("link.title.invite")} lead={t("invitation.lead")} footer={footer}>
      <Form action={acceptByCode} hidden={returnTo}>
        <EmailField label={t("common.email")} defaultValue={query.email && displayEmail(query.email)} />
        <CodeField label={t("code.label", { length })} length={length} />
        {!passwordless && <PasswordField kind="new" />}
        <Submit>{t("link.submit.invite")}</Submit>
      </Form>
    </CardPage>
  );
}
