// Why can't this person sign in? It works for any address, with an account or without.
import sql from "sql-template-tag";
import { nextGuessAt, nextLoginAt, nextSendAt } from "@/lib/challenges/budget";
import { cooledSince } from "@/lib/challenges/issue";
import { budgetOf, LANES, type Lane } from "@/lib/challenges/state";
import { fail, ok, type Result } from "@/lib/contracts/result";
import { allowsPasswordless } from "@/lib/contracts/settings";
import { DAY, HOUR, later, secondsUntil } from "@/lib/contracts/time";
import { entryRefusal } from "@/lib/engine/eligibility";
import { loadSnapshot, type AddressSnapshot } from "@/lib/engine/snapshot";
import type { Messages } from "@/lib/i18n/messages";
import { clearCounters, fullLimits, type Exceeded } from "@/lib/limits/counters";
import { networkLimits, type Limit, type LimitName } from "@/lib/limits/limits";
import { clearInRedis, fullInRedis } from "@/lib/limits/redis-gate";
import { deleteSuppressions } from "@/lib/mail/suppressions";
import { query } from "@/lib/platform/db";
import { prisma } from "@/lib/platform/prisma";
import { identitiesOf, type Identity } from "@/lib/users/identities";
import type { Invitation } from "@/lib/users/invitations";
import type { Passkey } from "@/lib/users/passkeys";
import { needsPassword, type User } from "@/lib/users/user";
import { transactAsAdmin, type Admin } from "./admin";
import { readDeliveries, type Delivery } from "./deliveries";

export interface Block {
  name: keyof Messages["person"]["block"];
  /** Set for those that pass, and that Unlock lifts. */
  seconds?: number;
  lane?: Lane;
  reply?: string;
}

export interface Person {
  user:
    | (Omit<User, "passwordHash" | "backupCodes" | "authenticator" | "authenticatorPending"> & {
        hasPassword: boolean;
        backupCodesLeft: number;
      })
    | null;
  needsSecondFactor: boolean;
  passkeys: Pick<Passkey, "id" | "name" | "createdAt" | "lastUsedAt">[];
  identities: Identity[];
  invitation: Invitation | null;
  /** For an address with no account. */
  nearMatches: string[];
  deliveries: Delivery[];
  blocks: Block[];
}

function withoutSecrets({
  passwordHash,
  backupCodes,
  authenticator,
  authenticatorPending,
  ...user
}: User): Person["user"] {
  return { ...user, hasPassword: passwordHash !== null, backupCodesLeft: backupCodes.length };
}

function accountBlocks(snapshot: AddressSnapshot): Block[] {
  const { user, settings } = snapshot;
  const refusal = entryRefusal(snapshot);
  if (refusal) return [{ name: refusal }];
  if (needsPassword(user, settings)) return settings.passwordEnabled ? [] : [{ name: "passwordsOff" }];
  if (user && !user.verifiedAt) return [{ name: "unverified" }];
  if (user?.passwordHash || allowsPasswordless(settings)) return [];
  return [{ name: user ? "noPassword" : "mustRegister" }];
}

function budgetBlocks({ address, settings, now }: AddressSnapshot): Block[] {
  return LANES.flatMap((lane) => {
    const budget = budgetOf(address, lane, now);
    const waits: Block[] = [
      { name: "guesses", lane, seconds: secondsUntil(nextGuessAt(budget), now) },
      { name: "sends", lane, seconds: secondsUntil(nextSendAt(budget, settings.rateLimitPerHour), now) },
      { name: "logins", lane, seconds: secondsUntil(nextLoginAt(budget), now) },
    ];
    return waits.filter(({ seconds }) => seconds);
  });
}

const lastOfEachKey = <L extends Limit>(limits: L[]): L[] => [
  ...new Map(limits.map((limit) => [limit.key, limit])).values(),
];

/** The per-IP and global limits that currently block this address's recent requests. */
async function blockingLimits({
  address,
  settings,
  now,
}: AddressSnapshot): Promise<(Limit<LimitName> & Exceeded)[]> {
  const refused = await query<{ ip: string }>(sql`
    SELECT ip FROM events
    WHERE email = ${address.email} AND created_at > ${later(now, -HOUR)}
      AND reason IN ('ip_limit', 'ip_guess_limit', 'ip_login_limit', 'global_limit', 'global_guess_limit')
    GROUP BY ip ORDER BY max(created_at) DESC LIMIT 3`);
  const limits = lastOfEachKey(refused.flatMap(({ ip }) => networkLimits(ip, settings)));
  const full = await Promise.all([fullLimits(limits, now), fullInRedis(limits)]);
  // Of the two stores' waits for one limit, the longer is kept.
  return lastOfEachKey(full.flat().toSorted((a, b) => a.retryAfter - b.retryAfter));
}

function mailBlocks({ suppression, now }: AddressSnapshot, [latest]: Delivery[]): Block[] {
  if (suppression) return [{ name: suppression.reason }];
  if (
    !latest?.reply ||
    latest.createdAt < later(now, -DAY) ||
    !["queued", "failed", "dropped"].includes(latest.status)
  )
    return [];
  return [{ name: latest.status === "queued" ? "mailDelayed" : "mailFailed", reply: latest.reply }];
}

/** The same name at another domain, or a name that starts alike at the same one. */
async function nearMatches(email: string): Promise<string[]> {
  const [name = "", domain = ""] = email.split("@");
  const rows = await query<{ email: string }>(sql`
    SELECT email FROM users
    WHERE starts_with(email, ${`${name}@`}) OR (starts_with(email, ${name.slice(0, 3)}) AND split_part(email, '@', 2) = ${domain})
    ORDER BY abs(length(email) - ${email.length}), email LIMIT 5`);
  return rows.map((row) => row.email);
}

export async function readPerson({ caller }: Admin, email: string): Promise<Result<Person>> {
  const [snapshot, { rows: deliveries }] = await Promise.all([
    loadSnapshot(caller, email),
    readDeliveries("mail", { email }, 5),
  ]);
  const limits = (await blockingLimits(snapshot)).map(({ name, retryAfter }): Block => ({
    name,
    seconds: retryAfter,
  }));
  const { user, settings } = snapshot;
  return ok<Person>({
    user: user && withoutSecrets(user),
    needsSecondFactor: needsPassword(user, settings),
    identities: user ? await identitiesOf(user.id) : [],
    passkeys: user
      ? await prisma().passkey.findMany({
          where: { userId: user.id },
          select: { id: true, name: true, createdAt: true, lastUsedAt: true },
          orderBy: { createdAt: "asc" },
        })
      : [],
    invitation: snapshot.invitation,
    nearMatches: user ? [] : await nearMatches(email),
    deliveries,
    blocks: [
      ...accountBlocks(snapshot),
      ...budgetBlocks(snapshot),
      ...limits,
      ...mailBlocks(snapshot, deliveries),
    ],
  });
}

/** Gives the address fresh budgets and ends its cooldowns, and frees the networks that it was refused from. */
export function unlock(admin: Admin, email: string): Promise<Result<void>> {
  return transactAsAdmin(admin, email, "unlocked", async (unit) => {
    const cooled = cooledSince(unit.settings, unit.now);
    const challenges = unit.address.challenges.map((challenge) => ({
      ...challenge,
      exhaustedLanes: [],
      sentAt: challenge.sentAt < cooled ? challenge.sentAt : cooled,
    }));
    unit.address = { ...unit.address, budgets: {}, challenges };

    const limits = await blockingLimits(unit);
    await clearInRedis(limits);
    unit.write(clearCounters(limits));
    return ok();
  });
}

export function clearSuppression(admin: Admin, email: string): Promise<Result<void>> {
  return transactAsAdmin(admin, email, "suppression-cleared", (unit) =>
    unit.suppression ? ok(unit.write(deleteSuppressions(sql`ARRAY[${email}]`))) : fail("not_found"),
  );
}
