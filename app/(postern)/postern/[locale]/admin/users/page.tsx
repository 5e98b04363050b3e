import type { ReactNode } from "react";
import { AdminPage } from "@/components/admin/admin-page";
import { Pager, PersonLink, Table, Time } from "@/components/admin/table";
import { Field } from "@/components/ui/field";
import { QueryForm } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { listUsers } from "@/lib/admin/user-list";
import { usersInput } from "@/lib/contracts/api/admin";
import { asEmail } from "@/lib/contracts/parsers/email";
import { filtered } from "@/lib/http/pages/admin-action";
import { pageContext, queryOf, type PageProps } from "@/lib/http/pages/context";
import { titled } from "@/lib/http/pages/title";
import { ImportSection } from "./import-section";
import { Invitations } from "./invitations";
import { UserBadges } from "./user-badges";

export const generateMetadata = titled("users.title");

export default async function UsersPage(props: PageProps): Promise<ReactNode> {
  const [{ t }, { deleted, tooLarge }] = await Promise.all([pageContext(), queryOf(props)]);
  const { query, state, found } = await filtered(props, usersInput, (admin, { before, ...filter }) =>
    listUsers(admin, { ...filter, cursor: before }),
  );
  const stranger = found?.rows.length === 0 && asEmail(query.q);
  const jump = (href: string, text: string): ReactNode => (
    <a className="button button-plain button-small" href={href}>
      {text}
    </a>
  );

  return (
    <AdminPage
      tab="users"
      action={
        <div className="flex flex-wrap gap-2">
          {jump("#invitations", t("users.invitations"))}
          {jump("#import", t("importing.title"))}
        </div>
      }
    >
      {deleted && <Notice tone="good">{t("users.deleted")}</Notice>}
      <div className="card grid grid-cols-1 gap-4 p-4 sm:p-6">
        <QueryForm state={state} className="grid grid-cols-1 items-start gap-3 sm:grid-cols-[1fr_auto]">
          <Field name="q" type="search" label={t("users.search")} autoCapitalize="none" />
          <button className="button sm:mt-6.5">{t("users.find")}</button>
        </QueryForm>
        {stranger ? (
          <p>
            {t("users.noAccount")} <PersonLink email={stranger} />
          </p>
        ) : (
          <Table
            label={t("users.title")}
            rows={found?.rows ?? []}
            columns={[
              [t("admin.address"), ({ email }) => <PersonLink key="person" email={email} />],
              [t("account.name"), (user) => user.name],
              [t("admin.status"), (user) => <UserBadges key="badges" user={user} />],
              [
                t("users.lastSignIn"),
                (user) => <Time key="time" at={user.lastSignInAt ? new Date(user.lastSignInAt) : null} />,
              ],
            ]}
          />
        )}
        <Pager path="/admin/users" query={query} older={found?.older} />
      </div>
      <div id="invitations">
        <Invitations search={found && query.q?.trim()} />
      </div>
      <div id="import">
        <ImportSection tooLarge={Boolean(tooLarge)} />
      </div>
    </AdminPage>
  );
}
