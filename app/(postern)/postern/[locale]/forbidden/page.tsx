import type { ReactNode } from "react";
import { MessagePage } from "@/components/ui/card-page";
import { pagePath } from "@/lib/contracts/paths";
import { pageContext } from "@/lib/http/pages/context";
import { titled } from "@/lib/http/pages/title";

export const generateMetadata = titled("common.forbiddenTitle");

export default async function ForbiddenPage(): Promise<ReactNode> {
  const { t } = await pageContext();
  return (
    <MessagePage
      title={t("common.forbiddenTitle")}
      body={t("common.forbiddenBody")}
      href={pagePath("/account")}
      action={t("account.back")}
    />
  );
}
