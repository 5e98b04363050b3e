import type { ReactNode } from "react";
import { PasskeyForm } from "@/components/auth/passkey-form";
import { ActionButton } from "@/components/ui/action-button";
import { Section } from "@/components/ui/section";
import { pageContext } from "@/lib/http/pages/context";
import { add, decline } from "./actions";

export async function PasskeyOffer(): Promise<ReactNode> {
  const { t } = await pageContext();
  return (
    <div className="noscript:hidden">
      <Section title={t("passkeys.offerTitle")} lead={t("passkeys.lead")}>
        <div className="flex flex-wrap items-end gap-2">
          <PasskeyForm
            action={add}
            use="register"
            label={t("passkeys.add")}
            className="button button-small"
          />
          <ActionButton action={decline}>{t("passkeys.skip")}</ActionButton>
        </div>
      </Section>
    </div>
  );
}
