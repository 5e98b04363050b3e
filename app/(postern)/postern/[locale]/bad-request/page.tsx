import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { MessagePage } from "@/components/ui/card-page";
import { pageContext, queryOf, type PageProps } from "@/lib/http/pages/context";
import { RETURN_TO_PROBLEMS } from "@/lib/http/pages/return-to";
import { titled } from "@/lib/http/pages/title";

export const generateMetadata = titled("signIn.badRequestTitle");

export default async function BadRequestPage(props: PageProps): Promise<ReactNode> {
  const [{ t }, query] = await Promise.all([pageContext(), queryOf(props)]);
  const problem = RETURN_TO_PROBLEMS.find((candidate) => candidate === query.problem) ?? notFound();
  const body = t("signIn.badRequestBody", { problem: t(`problems.${problem}`) });
  return <MessagePage title={t("signIn.badRequestTitle")} body={body} href="/" action={t("common.home")} />;
}
