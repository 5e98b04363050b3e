import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { ManagedUser } from "@/lib/contracts/api/management";
import { pageContext } from "@/lib/http/pages/context";
import { describeRole } from "@/lib/i18n/event-name";

export async function UserBadges({
  user,
}: {
  user: Pick<ManagedUser, "role" | "emailVerified" | "disabled">;
}): Promise<ReactNode> {
  const { t } = await pageContext();
  return (
    <span className="flex flex-wrap gap-1">
      <Badge tone={user.role === "admin" ? "good" : undefined}>{describeRole(t, user.role)}</Badge>
      {!user.emailVerified && <Badge tone="warning">{t("users.unverified")}</Badge>}
      {user.disabled && <Badge tone="danger">{t("users.disabled")}</Badge>}
    </span>
  );
}
