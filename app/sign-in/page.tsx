import type { ReactNode } from "react";
import { CodeStep } from "@/components/auth/code-step";
import { EmailField } from "@/components/auth/email-field";
import { CardPage } from "@/components/ui/card-page";
import { Form, Submit } from "@/components/ui/form";
import { pathWith } from "@/lib/contracts/destination";
import { codeStatus } from "@/lib/flows/code-status";
import { wizardState } from "@/lib/http/journey";
import { titled } from "@/lib/http/page-title";
import { displaySettings, orUnavailable, pageVisit, queryOf, type PageProps } from "@/lib/http/page-visit";
import { askForCode, enterCode } from "./actions";

export const generateMetadata = titled("signIn.title");

export default async function SignInPage(props: PageProps): Promise<ReactNode> {
  const [visit, query, settings] = await Promise.all([pageVisit(), queryOf(props), displaySettings()]);
  const { email, journey } = await wizardState(visit, query);
  const { t, caller } = visit;

  if (query.step === "verify" && email) {
    return (
      <CodeStep
        email={email}
        status={await orUnavailable(codeStatus(caller, email, "sign-in"))}
        action={enterCode}
        hidden={journey}
        changeHref={(address) => pathWith("/sign-in", { email: address, ...journey })}
      />
    );
  }

  const method = settings.signInMethod;
  return (
    <CardPage title={t("signIn.heading", { app: settings.appName })} lead={t("signIn.lead", { method })}>
      <Form action={askForCode} hidden={journey}>
        <EmailField
          label={t("common.email")}
          didYouMean={t("signIn.didYouMean")}
          defaultValue={query.email}
          autoFocus
        />
        <Submit>{t("signIn.send", { method })}</Submit>
      </Form>
    </CardPage>
  );
}
