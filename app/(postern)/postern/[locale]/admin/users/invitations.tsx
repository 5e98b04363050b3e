import type { ReactNode } from "react";
import { PersonLink } from "@/components/admin/table";
import { EmailField } from "@/components/auth/email-field";
import { ActionButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { SelectField } from "@/components/ui/choice-fields";
import { Form, Submit } from "@/components/ui/form";
import { Row, Rows, Section } from "@/components/ui/section";
import { listInvitations } from "@/lib/admin/invitations";
import { roles } from "@/lib/contracts/user";
import { pageAdmin } from "@/lib/http/pages/admin-action";
import { pageContext } from "@/lib/http/pages/context";
import { valueOrRedirect } from "@/lib/http/pages/guards";
import { describeRole } from "@/lib/i18n/event-name";
import { languageOf, locales } from "@/lib/i18n/locales";
import { describeTime } from "@/lib/i18n/translator";
import { invitationStanding, type Invitation } from "@/lib/users/invitations";
import { invite, revokeInvitation } from "./actions";

export async function Invitations({ search }: { search?: string }): Promise<ReactNode> {
  const { t, caller } = await pageContext();
  const invitations = await valueOrRedirect(listInvitations(await pageAdmin(), search));

  function row(invitation: Invitation): ReactNode {
    const { email, role, expiresAt } = invitation;
    const standing = invitationStanding(invitation, new Date());
    const detail = `${describeRole(t, role)} · ${t("users.until", { time: describeTime(caller.locale, expiresAt) })}`;
    return (
      <Row key={email} title={<PersonLink email={email} />} detail={detail}>
        <Badge tone={standing === "open" ? "good" : undefined}>{t(`users.standing.${standing}`)}</Badge>
        <ActionButton action={invite} hidden={{ email, role }} about={email}>
          {t("users.resend")}
        </ActionButton>
        {standing === "open" && (
          <ActionButton action={revokeInvitation} hidden={{ email }} about={email} danger>
            {t("account.revoke")}
          </ActionButton>
        )}
      </Row>
    );
  }

  return (
    <Section title={t("users.invitations")} lead={t("users.invitationsLead")}>
      <Form action={invite} className="grid grid-cols-1 items-start gap-3 md:grid-cols-[2fr_1fr_1fr_auto]">
        <EmailField label={t("common.email")} didYouMean={t("signIn.didYouMean")} autoComplete="off" />
        <SelectField
          name="role"
          label={t("users.role")}
          options={roles().map((role) => [role, describeRole(t, role)])}
        />
        <SelectField
          name="locale"
          label={t("common.language")}
          defaultValue={caller.locale}
          options={locales().map((locale) => [locale, languageOf(locale).name])}
        />
        <Submit className="button md:mt-6.5">{t("users.invite")}</Submit>
      </Form>
      {invitations.length > 0 && <Rows>{invitations.map(row)}</Rows>}
    </Section>
  );
}
