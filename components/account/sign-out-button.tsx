import type { ReactNode } from "react";
import { Form, Submit } from "@/components/ui/form";
import { DRAWN_FOR } from "@/lib/contracts/form";
import { pageContext } from "@/lib/http/pages/context";
import { signOutAction } from "./sign-out-action";

export async function SignOutButton(): Promise<ReactNode> {
  const { t, userId } = await pageContext();
  return (
    <Form action={signOutAction} hidden={{ [DRAWN_FOR]: userId }}>
      <Submit className="button button-plain button-small">{t("account.signOut")}</Submit>
    </Form>
  );
}
