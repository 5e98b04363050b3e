import type { EventDraft } from "@/lib/contracts/events";
import { insert, type Write } from "@/lib/platform/writes";
import type { Event } from "@/prisma/generated/client";

/** Who an event concerns, and where it came from. */
export type EventContext = Pick<Event, "email" | "userId" | "actorId" | "ip" | "userAgent" | "createdAt">;

export function recordEvents(drafts: EventDraft[], context: EventContext): Write[] {
  const rows = drafts.map((draft): Omit<Event, "id"> => ({
    type: draft.type,
    outcome: draft.failure ? "failure" : "success",
    reason: draft.failure ?? draft.how ?? null,
    purpose: draft.purpose ?? null,
    durationMs: draft.durationMs === undefined ? null : Math.max(0, draft.durationMs),
    ...context,
  }));
  return rows.length > 0 ? [insert("events", rows)] : [];
}
