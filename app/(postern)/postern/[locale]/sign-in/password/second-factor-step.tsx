import type { ReactNode } from "react";
import { CodeStep } from "@/components/auth/code-step";
import { BackupCodeField } from "@/components/auth/credential-fields";
import { OtherWay } from "@/components/auth/other-way";
import { CardPage } from "@/components/ui/card-page";
import { Checkbox } from "@/components/ui/choice-fields";
import { Form, Submit } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import type { CodeStatus } from "@/lib/engine/code-status";
import type { Wizard } from "@/lib/http/pages/wizard";
import { describeDuration } from "@/lib/i18n/translator";
import { TRUST_DAYS } from "@/lib/sessions/trusted-devices";
import { PasskeyWay } from "../passkey-way";
import { enterSecondFactor } from "./actions";

export function SecondFactorStep({
  wizard,
  email,
  status,
}: {
  wizard: Wizard;
  email: string;
  status: CodeStatus;
}): ReactNode {
  const { t, query, returnTo, href } = wizard;
  const remember = (
    <Checkbox name="rememberDevice" label={t("secondFactor.remember", { days: TRUST_DAYS })} />
  );
  const other = (step: string, text: string): ReactNode => (
    <OtherWay href={href("/sign-in/password", { step })}>{text}</OtherWay>
  );

  if (query.step === "backup") {
    return (
      <CardPage title={t("secondFactor.useBackup")} footer={other("verify", t("secondFactor.useEmail"))}>
        <Form action={enterSecondFactor} hidden={{ email, ...returnTo }}>
          {status.sendsUsedUp && (
            <Notice tone="warning">
              {t("secondFactor.noMail", { duration: describeDuration(t, status.resendIn) })}
            </Notice>
          )}
          <BackupCodeField autoFocus />
          {remember}
          <Submit>{t("common.continue")}</Submit>
        </Form>
      </CardPage>
    );
  }
  return (
    <CodeStep
      email={email}
      status={status}
      action={enterSecondFactor}
      hidden={returnTo}
      before={remember}
      footer={
        <>
          {other("backup", t("secondFactor.useBackup"))}
          <PasskeyWay wizard={wizard} />
        </>
      }
    />
  );
}
