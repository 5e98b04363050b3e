import type { Account } from "@/lib/contracts/api/account";
import {
  acceptanceTimes,
  withProfileChanges,
  type ProfileInput,
  type StoredProfile,
} from "@/lib/contracts/profile";
import { ok, type Result } from "@/lib/contracts/result";
import type { Caller } from "@/lib/engine/caller";
import { currentSession, transactAsUser } from "@/lib/engine/session";
import { matchLocale, type Locale } from "@/lib/i18n/locales";
import { prisma } from "@/lib/platform/prisma";
import type { Event, TrustedDevice } from "@/prisma/generated/client";

const RECENT = 10;

type Seen = Pick<TrustedDevice, "id" | "ip" | "userAgent" | "lastSeenAt">;

function listed(
  { id, ip, userAgent, lastSeenAt }: Seen,
  currentIds: string[],
): Account["trustedDevices"][number] {
  return { id, ip, userAgent, lastSeenAt: lastSeenAt.toISOString(), current: currentIds.includes(id) };
}

export function toActivity(event: Event): Account["activity"][number] {
  const { createdAt, type, outcome, reason, purpose, actorId, actorName, ip, userAgent } = event;
  // Where an admin acted, these are the admin's.
  const origin = actorId || actorName ? { ip: null, userAgent: null } : { ip, userAgent };
  return { at: createdAt.toISOString(), type, outcome, reason, purpose, ...origin };
}

export async function readAccount(caller: Caller): Promise<Result<Account>> {
  const session = await currentSession(caller);
  if (!session.ok) return session;
  const { user } = session.value;
  const live = {
    where: { expiresAt: { gt: new Date() } },
    orderBy: { lastSeenAt: "desc" },
    take: 200,
  } as const;
  const [row, events] = await Promise.all([
    prisma().user.findUniqueOrThrow({
      where: { id: user.id },
      include: { sessions: live, trustedDevices: live, passkeys: { orderBy: { createdAt: "asc" } } },
    }),
    prisma().event.findMany({
      where: { userId: user.id, type: { notIn: ["code_requested", "code_verified"] } },
      orderBy: [{ createdAt: "desc" }, { id: "desc" }],
      take: RECENT,
    }),
  ]);
  return ok({
    user,
    locale: matchLocale(row.locale) ?? "en",
    acceptedAt: acceptanceTimes(row.profile as StoredProfile),
    createdAt: row.createdAt.toISOString(),
    hasPassword: row.passwordHash !== null,
    secondFactor: row.secondFactorAt !== null,
    backupCodesLeft: row.backupCodes.length,
    sessions: row.sessions.map((one) => ({
      ...listed(one, [session.value.id]),
      trustedDeviceId: one.trustedDeviceId,
    })),
    trustedDevices: row.trustedDevices.map((one) => listed(one, caller.trustedDeviceIds)),
    passkeys: row.passkeys.map(({ id, name, createdAt, lastUsedAt }) => ({
      id,
      name,
      createdAt: createdAt.toISOString(),
      lastUsedAt: lastUsedAt?.toISOString() ?? null,
    })),
    activity: events.map(toActivity),
  });
}

export function updateProfile(
  caller: Caller,
  input: { name?: string | null; locale?: Locale; profile?: ProfileInput },
): Promise<Result<void>> {
  return transactAsUser(caller, (unit, user) => {
    const name = input.name === undefined ? user.name : input.name || null;
    const profile = withProfileChanges(user.profile, input.profile, unit.now);
    if (!profile.ok) return profile;
    unit.user = { ...user, name, profile: profile.value, locale: input.locale ?? user.locale };
    return ok();
  });
}
