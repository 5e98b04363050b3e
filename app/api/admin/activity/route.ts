import { listActivity } from "@/lib/admin/activity";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { mapResult } from "@/lib/contracts/result";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.activity, async ({ cursor, ...filter }, { admin }) =>
  mapResult(await listActivity(admin, { ...filter, before: cursor }), ({ rows, older }) => ({
    events: rows.map(({ createdAt, repeats, repeatKey, actorId, actorName, durationMs, ...event }) => ({
      ...event,
      at: createdAt.toISOString(),
      count: 1 + repeats,
    })),
    next: older ?? null,
  })),
);
