"use server";

import { retryDelivery } from "@/lib/admin/deliveries";
import { idInput } from "@/lib/contracts/api/inputs";
import { adminAction, tellOutcome } from "@/lib/http/pages/admin-action";

export const retry = adminAction(idInput, async ({ id }, context) =>
  tellOutcome(context, await retryDelivery(context.admin, id)),
);
