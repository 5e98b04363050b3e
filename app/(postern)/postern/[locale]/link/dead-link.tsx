import type { ReactNode } from "react";
import { MessagePage } from "@/components/ui/card-page";
import { pathWith } from "@/lib/contracts/parsers/destination";
import type { Link, LinkPurpose } from "@/lib/flows/sign-in/links";
import { pageContext } from "@/lib/http/pages/context";

const START: Record<LinkPurpose, string> = {
  "sign-in": "/sign-in",
  "verify-email": "/register",
  "reset-password": "/forgot-password",
  invite: "/sign-in",
};

export async function DeadLink({ link }: { link: Link }): Promise<ReactNode> {
  const { t } = await pageContext();
  if (link.standing === "live") return null;
  const known = link.standing === "unknown" ? undefined : link;
  // Only an admin can send another invitation.
  const invitation = known?.purpose === "invite";
  const standing = invitation && link.standing === "expired" ? "lapsed" : link.standing;
  return (
    <MessagePage
      title={t(`link.${standing}Title`)}
      body={t(`link.${standing}Body`)}
      href={pathWith(START[known?.purpose ?? "sign-in"], { callbackUrl: known?.destination })}
      action={t(invitation ? "signIn.title" : "link.again")}
    />
  );
}
