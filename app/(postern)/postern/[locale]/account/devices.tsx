import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { Row, Rows, Section } from "@/components/ui/section";
import type { Account } from "@/lib/contracts/api/account";
import { pageContext } from "@/lib/http/pages/context";
import { describeBrowser } from "@/lib/i18n/browser-name";
import { describeTime } from "@/lib/i18n/translator";
import { revoke, signOutElsewhere } from "./actions";

export async function Devices({
  account: { sessions, trustedDevices },
}: {
  account: Account;
}): Promise<ReactNode> {
  const { t, caller } = await pageContext();

  function row(
    { id, ip, userAgent, lastSeenAt, current }: Account["sessions"][number],
    revocable: boolean,
  ): ReactNode {
    const browser = describeBrowser(t, userAgent);
    const seen = t("account.lastSeen", { time: describeTime(caller.locale, new Date(lastSeenAt)) });
    return (
      <Row key={id} title={browser} detail={ip ? `${ip} · ${seen}` : seen}>
        {current && <Badge tone="good">{t("account.thisDevice")}</Badge>}
        {revocable && (
          <ActionButton action={revoke} hidden={{ id }} about={browser}>
            {t("account.revoke")}
          </ActionButton>
        )}
      </Row>
    );
  }

  const elsewhere = sessions.length > 1 || trustedDevices.some(({ current }) => !current);
  return (
    <>
      <Section
        title={t("account.sessions")}
        action={
          elsewhere && <ActionButton action={signOutElsewhere}>{t("account.signOutElsewhere")}</ActionButton>
        }
      >
        <Rows>{sessions.map((session) => row(session, !session.current))}</Rows>
      </Section>
      {trustedDevices.length > 0 && (
        <Section title={t("account.trusted")} lead={t("account.trustedLead")}>
          <Rows>{trustedDevices.map((device) => row(device, true))}</Rows>
        </Section>
      )}
    </>
  );
}
