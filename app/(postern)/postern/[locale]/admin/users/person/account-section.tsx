import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Section } from "@/components/ui/section";
import type { Person } from "@/lib/admin/person";
import { displayEmail } from "@/lib/contracts/parsers/email";
import { pageContext } from "@/lib/http/pages/context";
import { describeTime } from "@/lib/i18n/translator";
import { changeRole, deleteUser, disable, enable, endSessions, startReset } from "../actions";
import { UserBadges } from "../user-badges";

export async function AccountSection({ user }: { user: NonNullable<Person["user"]> }): Promise<ReactNode> {
  const { t, caller } = await pageContext();
  const { email, lastSignInAt, secondFactorAt, backupCodesLeft: count } = user;
  const hidden = { email };
  const role = user.role === "admin" ? "user" : "admin";
  const facts = [
    [t("account.name"), user.name ?? "–"],
    [t("person.created"), describeTime(caller.locale, user.createdAt)],
    [t("users.lastSignIn"), lastSignInAt ? describeTime(caller.locale, lastSignInAt) : "–"],
    [t("password.label"), t(user.hasPassword ? "admin.yes" : "admin.no")],
    [t("account.twoStep"), secondFactorAt ? t("account.twoStepOn", { count }) : t("account.twoStepOff")],
  ];
  return (
    <Section title={t("person.account")} action={<UserBadges user={user} />}>
      <dl className="grid grid-cols-[repeat(auto-fit,minmax(11rem,1fr))] gap-3 text-sm">
        {facts.map(([label, value]) => (
          <div key={label}>
            <dt className="text-muted">{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <div className="flex flex-wrap items-end gap-2">
        <ActionButton action={endSessions} hidden={hidden}>
          {t("person.endSessions")}
        </ActionButton>
        {!user.disabledAt && (
          <ActionButton action={startReset} hidden={hidden}>
            {t("person.startReset")}
          </ActionButton>
        )}
        <ActionButton action={changeRole} hidden={{ email, role }}>
          {t(`person.make.${role}`)}
        </ActionButton>
        <ActionButton action={user.disabledAt ? enable : disable} hidden={hidden} danger={!user.disabledAt}>
          {t(user.disabledAt ? "person.enable" : "person.disable")}
        </ActionButton>
      </div>
      <details className="text-sm">
        <summary className="leading-6 font-medium text-danger">{t("person.delete")}</summary>
        <p className="my-2 text-muted">{t("account.deleteLead", { email: displayEmail(email) })}</p>
        <ActionButton action={deleteUser} hidden={hidden} danger>
          {t("account.deleteForGood")}
        </ActionButton>
      </details>
    </Section>
  );
}
