import type { ReactNode } from "react";
import { AdminPage } from "@/components/admin/admin-page";
import { DeliveryTable } from "@/components/admin/delivery-table";
import { Pager } from "@/components/admin/table";
import { Checkbox } from "@/components/ui/choice-fields";
import { Field } from "@/components/ui/field";
import { Form, Submit } from "@/components/ui/form";
import { Empty, Rows, Section } from "@/components/ui/section";
import { listDeliveries } from "@/lib/admin/deliveries";
import { listWebhooks } from "@/lib/admin/webhooks";
import { deliveriesInput } from "@/lib/contracts/api/admin";
import { pagePath } from "@/lib/contracts/paths";
import { WEBHOOK_EVENT_NAMES } from "@/lib/contracts/webhooks";
import { filtered, pageAdmin, sendOnce } from "@/lib/http/pages/admin-action";
import { pageContext, type PageProps } from "@/lib/http/pages/context";
import { valueOrRedirect } from "@/lib/http/pages/guards";
import { titled } from "@/lib/http/pages/title";
import { add } from "./actions";
import { Endpoint, EventChoices } from "./endpoint";

export const generateMetadata = titled("webhooks.title");

export default async function WebhooksPage(props: PageProps): Promise<ReactNode> {
  const { t } = await pageContext();
  const webhooks = await valueOrRedirect(listWebhooks(await pageAdmin()));
  const { query, found } = await filtered(props, deliveriesInput.pick({ before: true }), (admin, filter) =>
    listDeliveries(admin, "webhook", filter),
  );
  const hooks = await valueOrRedirect(listDeliveries(await pageAdmin(), "hook", {}));

  const rows = webhooks.map((webhook) => <Endpoint key={webhook.id} {...webhook} />);

  return (
    <AdminPage tab="webhooks" lead={t("webhooks.lead")}>
      <Section title={t("webhooks.endpoints")}>
        {rows.length > 0 ? <Rows>{rows}</Rows> : <Empty>{t("webhooks.none")}</Empty>}
      </Section>
      <Section title={t("webhooks.add")}>
        <Form action={add} name="add" hidden={sendOnce()}>
          <Field name="url" label={t("webhooks.url")} inputMode="url" autoComplete="off" required />
          <EventChoices chosen={WEBHOOK_EVENT_NAMES} />
          <Checkbox
            name="includeCodes"
            label={t("webhooks.includeCodes")}
            hint={t("webhooks.includeCodesHint")}
          />
          <Submit className="button justify-self-start">{t("webhooks.add")}</Submit>
        </Form>
      </Section>
      <Section title={t("deliveries.title")}>
        <DeliveryTable
          rows={found?.rows ?? []}
          urls={new Map(webhooks.map(({ id, url }) => [id, new URL(url).host + new URL(url).pathname]))}
        />
        <Pager path={pagePath("/admin/webhooks")} query={query} older={found?.older} />
      </Section>
      {hooks.rows.length > 0 && (
        <Section title={t("webhooks.hooks")}>
          <DeliveryTable
            rows={hooks.rows}
            urls={new Map(hooks.rows.map(({ recipient }) => [recipient, recipient]))}
          />
        </Section>
      )}
    </AdminPage>
  );
}
