import type { ReactNode } from "react";
import { Form, Submit } from "@/components/ui/form";
import { displayEmail } from "@/lib/contracts/parsers/email";
import { pageContext } from "@/lib/http/pages/context";
import { requireStepUp } from "@/lib/http/pages/guards";
import { titled } from "@/lib/http/pages/title";
import { deleteForGood } from "../actions";
import { ChangePage } from "../change-page";

export const generateMetadata = titled("account.delete");

export default async function DeletePage(): Promise<ReactNode> {
  const [{ email }, { t }] = await Promise.all([requireStepUp("delete-account"), pageContext()]);
  return (
    <ChangePage title={t("account.delete")} lead={t("account.deleteLead", { email: displayEmail(email) })}>
      <Form action={deleteForGood}>
        <Submit className="button button-danger">{t("account.deleteForGood")}</Submit>
      </Form>
    </ChangePage>
  );
}
