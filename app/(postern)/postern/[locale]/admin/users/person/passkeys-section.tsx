import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Row, Rows, Section } from "@/components/ui/section";
import type { Person } from "@/lib/admin/person";
import { pageContext } from "@/lib/http/pages/context";
import { describeTime } from "@/lib/i18n/translator";
import { removePasskey } from "../actions";

export async function PasskeysSection({
  email,
  passkeys,
}: {
  email: string;
  passkeys: Person["passkeys"];
}): Promise<ReactNode> {
  const { t, caller } = await pageContext();
  const rows = passkeys.map(({ id, name, createdAt, lastUsedAt }) => {
    const time = describeTime(caller.locale, lastUsedAt ?? createdAt);
    return (
      <Row key={id} title={name} detail={t(lastUsedAt ? "passkeys.used" : "passkeys.added", { time })}>
        <ActionButton
          action={removePasskey}
          hidden={{ email, id }}
          about={name}
          danger
          question={t("passkeys.askRemove", { name })}
        >
          {t("passkeys.remove")}
        </ActionButton>
      </Row>
    );
  });
  return (
    <Section title={t("passkeys.title")}>
      <Rows>{rows}</Rows>
    </Section>
  );
}
