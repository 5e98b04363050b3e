import type { ReactNode } from "react";
import { ConsentForm } from "@/components/auth/consent-form";
import { orUnavailable, queryOf, type PageProps } from "@/lib/http/pages/context";
import { redirectPage } from "@/lib/http/pages/redirect";
import { titled } from "@/lib/http/pages/title";
import { findRequest, LAPSED } from "@/lib/oidc/requests";
import { answer } from "./actions";

export const generateMetadata = titled("consent.title");

export default async function ConsentPage(props: PageProps): Promise<ReactNode> {
  const { request = "" } = await queryOf(props);
  const { client, scopes } = (await orUnavailable(findRequest(request))) ?? redirectPage(LAPSED);
  return <ConsentForm app={client.name} scopes={scopes} request={request} action={answer} />;
}
