import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { CodeStep } from "@/components/auth/code-step";
import { OtherWay } from "@/components/auth/other-way";
import { PasskeyForm } from "@/components/auth/passkey-form";
import { CardPage } from "@/components/ui/card-page";
import { Form, Submit } from "@/components/ui/form";
import { stepUpInput } from "@/lib/contracts/api/inputs";
import { displayEmail } from "@/lib/contracts/parsers/email";
import { describeAction, stepUpStatus } from "@/lib/flows/factors/step-up";
import { hasPasskey } from "@/lib/flows/sign-in/by-passkey";
import { orUnavailable, type PageProps } from "@/lib/http/pages/context";
import { requireUser } from "@/lib/http/pages/guards";
import { titled } from "@/lib/http/pages/title";
import { openWizard } from "@/lib/http/pages/wizard";
import { askForCode, enterCode, enterPasskey } from "./actions";

export const generateMetadata = titled("stepUp.title");

export default async function StepUpPage(props: PageProps): Promise<ReactNode> {
  const [{ id, email }, { t, caller, query, returnTo }] = await Promise.all([
    requireUser(),
    openWizard(props),
  ]);
  const { action } = stepUpInput.safeParse(query).data ?? notFound();
  const hidden = { action, ...returnTo };
  const footer = <OtherWay href="/account">{t("common.cancel")}</OtherWay>;

  if (query.step === "verify") {
    const status = await orUnavailable(stepUpStatus(caller, email, action));
    return <CodeStep email={email} status={status} action={enterCode} hidden={hidden} footer={footer} />;
  }
  const offerPasskey = await orUnavailable(hasPasskey(id));
  // Opening the page sends nothing, since any site could link to it.
  return (
    <CardPage
      title={t("stepUp.title")}
      lead={t("stepUp.lead", { email: displayEmail(email) })}
      footer={footer}
    >
      <p className="rounded-lg bg-sunken px-3 py-2.5 font-medium">{describeAction(t, action)}</p>
      <Form action={askForCode} hidden={hidden}>
        <Submit autoFocus>{t("signIn.send", { method: "code" })}</Submit>
      </Form>
      {offerPasskey && (
        <PasskeyForm
          action={enterPasskey}
          hidden={hidden}
          use="step-up"
          label={t("passkeys.confirm")}
          className="button button-plain"
        />
      )}
    </CardPage>
  );
}
