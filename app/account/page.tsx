import type { ReactNode } from "react";
import { SignOutButton } from "@/components/account/sign-out-button";
import { WidePage } from "@/components/ui/wide-page";
import { requireUser } from "@/lib/auth";
import { displayEmail } from "@/lib/contracts/email";
import { titled } from "@/lib/http/page-title";
import { pageVisit } from "@/lib/http/page-visit";

export const generateMetadata = titled("account.title");

export default async function AccountPage(): Promise<ReactNode> {
  const [user, { t }] = await Promise.all([requireUser(), pageVisit()]);
  return (
    <WidePage width="max-w-3xl" actions={<SignOutButton />}>
      <h1>{t("account.title")}</h1>
      <p>{displayEmail(user.email)}</p>
    </WidePage>
  );
}
