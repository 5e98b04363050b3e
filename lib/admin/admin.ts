// Every admin query and command takes an `Admin`, and a request gets one only from `requireAdminCaller`. So no page,
// action or route can forget the check.
import { newEvent, type NewEvent } from "@/lib/audit/record";
import type { Reason } from "@/lib/contracts/events";
import { fail, ok, type Result } from "@/lib/contracts/result";
import type { PublicUser } from "@/lib/contracts/user";
import type { Caller } from "@/lib/engine/caller";
import { currentSession } from "@/lib/engine/session";
import { transact, type Decision } from "@/lib/engine/transact";
import { keepFresh } from "@/lib/outbox/fresh";
import type { Message } from "@/lib/outbox/queue";
import { prisma } from "@/lib/platform/prisma";
import type { Prisma } from "@/prisma/generated/client";

export interface Admin {
  caller: Caller;
  user: PublicUser;
}

export async function requireAdminCaller(caller: Caller): Promise<Result<Admin>> {
  const session = await currentSession(caller);
  if (!session.ok) return session;
  const { user } = session.value;
  return user.role === "admin" ? ok({ caller, user }) : fail("forbidden");
}

/** A change to someone's address, which the audit log puts down to the admin. */
export function transactAsAdmin<T>(
  admin: Admin,
  email: string,
  change: Reason,
  decide: Decision<T>,
): Promise<Result<T>> {
  return transact(admin.caller, email, async (unit) => {
    unit.attribution = { actorId: admin.user.id };
    const result = await decide(unit);
    if (result.ok) unit.audit({ type: "admin_change", how: change });
    return result;
  });
}

/** The audit row for a change that concerns no one address. */
export function changeEvent(
  { caller: { ip, userAgent }, user }: Admin,
  change: Reason,
  detail?: string,
): NewEvent {
  const context = {
    email: user.email,
    userId: user.id,
    actorId: user.id,
    ip,
    userAgent,
    createdAt: new Date(),
  };
  return newEvent({ type: "admin_change", how: change, detail }, context);
}

export async function queueWith(database: Prisma.TransactionClient, messages: Message[]): Promise<void> {
  const data = messages.map((message) => ({ ...message, payload: message.payload as object }));
  if (data.length > 0) await database.outboxMessage.createMany({ data });
}

/** Makes a change that concerns no one address, in one transaction with its audit row and its mail. */
export async function saveChange(
  event: NewEvent,
  write?: (database: Prisma.TransactionClient) => Promise<unknown>,
  mail: Message[] = [],
): Promise<void> {
  await prisma().$transaction(async (database) => {
    await write?.(database);
    await database.event.create({ data: event });
    await queueWith(database, mail);
  });
  keepFresh(mail);
}
