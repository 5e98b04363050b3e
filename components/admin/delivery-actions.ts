"use server";

import { retryDelivery } from "@/lib/admin/deliveries";
import { idInput } from "@/lib/contracts/inputs";
import { adminAction, tellOutcome } from "@/lib/http/admin-door";

export const retry = adminAction(idInput, async ({ id }, visit) =>
  tellOutcome(visit, await retryDelivery(visit.caller, id)),
);
