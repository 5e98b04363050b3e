import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { ListedUser } from "@/lib/admin/users";
import { pageContext } from "@/lib/http/pages/context";

export async function UserBadges({ user }: { user: ListedUser }): Promise<ReactNode> {
  const { t } = await pageContext();
  return (
    <span className="flex flex-wrap gap-1">
      <Badge tone={user.role === "admin" ? "good" : undefined}>{t(`users.roles.${user.role}`)}</Badge>
      {!user.verifiedAt && <Badge tone="warning">{t("users.unverified")}</Badge>}
      {user.disabledAt && <Badge tone="danger">{t("users.disabled")}</Badge>}
    </span>
  );
}
