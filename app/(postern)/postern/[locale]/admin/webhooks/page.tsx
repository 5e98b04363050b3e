import type { ReactNode } from "react";
import { AdminPage } from "@/components/admin/admin-page";
import { DeliveryTable } from "@/components/admin/delivery-table";
import { Pager } from "@/components/admin/table";
import { ActionButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { Checkbox } from "@/components/ui/choice-fields";
import { Field } from "@/components/ui/field";
import { Form, Submit } from "@/components/ui/form";
import { Empty, Row, Rows, Section } from "@/components/ui/section";
import { listDeliveries } from "@/lib/admin/deliveries";
import { listWebhooks } from "@/lib/admin/webhooks";
import { deliveriesInput } from "@/lib/contracts/api/admin";
import { WEBHOOK_EVENT_NAMES } from "@/lib/contracts/webhooks";
import { filtered, pageAdmin } from "@/lib/http/pages/admin-action";
import { pageContext, type PageProps } from "@/lib/http/pages/context";
import { valueOrRedirect } from "@/lib/http/pages/guards";
import { titled } from "@/lib/http/pages/title";
import { add, enable, ping, remove } from "./actions";

export const generateMetadata = titled("webhooks.title");

export default async function WebhooksPage(props: PageProps): Promise<ReactNode> {
  const { t } = await pageContext();
  const webhooks = await valueOrRedirect(listWebhooks(await pageAdmin()));
  const { query, found } = await filtered(props, deliveriesInput.pick({ before: true }), (admin, filter) =>
    listDeliveries(admin, "webhook", filter),
  );
  const hooks = await valueOrRedirect(listDeliveries(await pageAdmin(), "hook", {}));

  const rows = webhooks.map(({ id, url, events, includeCodes, disabledAt }) => (
    <Row key={id} title={url} detail={events.join(", ")}>
      {includeCodes && <Badge tone="warning">{t("webhooks.getsCodes")}</Badge>}
      {disabledAt && <Badge tone="danger">{t("users.disabled")}</Badge>}
      <ActionButton action={disabledAt ? enable : ping} hidden={{ id }} about={url}>
        {t(disabledAt ? "person.enable" : "webhooks.ping")}
      </ActionButton>
      <ActionButton action={remove} hidden={{ id }} about={url} danger>
        {t("passkeys.remove")}
      </ActionButton>
    </Row>
  ));

  return (
    <AdminPage tab="webhooks" lead={t("webhooks.lead")}>
      <Section title={t("webhooks.endpoints")}>
        {rows.length > 0 ? <Rows>{rows}</Rows> : <Empty>{t("webhooks.none")}</Empty>}
      </Section>
      <Section title={t("webhooks.add")}>
        <Form action={add}>
          <Field name="url" label={t("webhooks.url")} inputMode="url" autoComplete="off" required />
          <fieldset>
            <legend className="label mb-2">{t("activity.events")}</legend>
            <div className="grid grid-cols-1 gap-2 sm:grid-cols-2 lg:grid-cols-4">
              {WEBHOOK_EVENT_NAMES.map((name) => (
                <Checkbox key={name} name={name} label={name} defaultChecked />
              ))}
            </div>
          </fieldset>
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
          urls={new Map(webhooks.map(({ id, url }) => [id, new URL(url).host]))}
        />
        <Pager path="/admin/webhooks" query={query} older={found?.older} />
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
