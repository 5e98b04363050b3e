import type { ReactNode } from "react";
import { Form, Submit } from "@/components/ui/form";
import { DRAWN_FOR } from "@/lib/contracts/form";
import { pageVisit } from "@/lib/http/pages/context";
import { signOutAction } from "./sign-out-action";

export async function SignOutButton(): Promise<ReactNode> {
  const { t, userId } = await pageVisit();
  return (
    <Form action={signOutAction} hidden={{ [DRAWN_FOR]: userId }}>
      <Submit className="button button-plain button-small">{t("account.signOut")}</Submit>
    </Form>
  );
}
