// Redis stands in front of PostgreSQL's counters, and keeps floods off them. It can only refuse: what it lets
// through is counted in PostgreSQL as well, so an outage neither opens a limit nor starts its count again.
import { createHash } from "node:crypto";
import type { Ratelimit } from "@upstash/ratelimit";
import { SECOND, secondsUntil } from "@/lib/contracts/time";
import { env } from "@/lib/platform/env";
import { log } from "@/lib/platform/log";
import { singleton } from "@/lib/platform/singleton";
import type { Exceeded } from "./counters";
import type { Limit } from "./limits";

const DEADLINE_MS = 150;
const REST_AFTER_FAULT = 5 * SECOND;

const state = singleton("redis-gate", () => ({ restUntil: 0 }));

/** Loaded on first use: a deployment without Redis never pays for its clients. */
const connection = singleton("redis", async () => {
  const { redis } = env();
  if (!redis) throw new Error("Redis is not configured");
  const [{ Ratelimit }, { connectRedis }] = await Promise.all([
    import("@upstash/ratelimit"),
    import("./redis-client"),
  ]);
  return { Ratelimit, redis: connectRedis(redis) };
});

async function limiterFor({ max, windowMs }: Limit): Promise<Ratelimit> {
  const { Ratelimit, redis } = await connection();
  return new Ratelimit({
    // Its type names commands that the fixed window never sends.
    redis: redis as unknown as ConstructorParameters<typeof Ratelimit>[0]["redis"],
    limiter: Ratelimit.fixedWindow(max, `${windowMs} ms`),
    prefix: "postern",
    // The library's own timeout answers "allowed", and its cache would outlive an admin's unlock.
    timeout: 0,
    ephemeralCache: false,
  });
}

/** Hashed, because a reset puts the identifier in a glob. The origin keeps apart sites that share a Redis. */
const identifier = ({ key }: Limit): string =>
  createHash("sha256").update(`${env().origin} ${key}`).digest("hex");

function within<T>(milliseconds: number, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`Redis did not answer in ${milliseconds} ms`)), milliseconds);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

async function firstRefusal(limits: Limit[]): Promise<Exceeded | undefined> {
  for (const limit of limits) {
    const { success, reset } = await (await limiterFor(limit)).limit(identifier(limit));
    if (!success) return { name: limit.name, retryAfter: Math.max(1, secondsUntil(reset, new Date())) };
  }
  return undefined;
}

export async function refusedByRedis(limits: Limit[]): Promise<Exceeded | undefined> {
  if (!env().redis || Date.now() < state().restUntil) return undefined;
  return within(DEADLINE_MS, firstRefusal(limits)).catch((err: unknown) => {
    state().restUntil = Date.now() + REST_AFTER_FAULT;
    log().warn({ err }, "Limits are on PostgreSQL alone for now");
    return undefined;
  });
}

/** Those of the limits that Redis would refuse. Its windows follow the clock, so PostgreSQL's may have room. */
export async function fullInRedis(limits: Limit[]): Promise<(Limit & Exceeded)[]> {
  if (!env().redis) return [];
  const looks = limits.map(async (limit) => {
    const { remaining, reset } = await (await limiterFor(limit)).getRemaining(identifier(limit));
    return remaining > 0 ? [] : { ...limit, retryAfter: Math.max(1, secondsUntil(reset, new Date())) };
  });
  // A Redis that does not answer refuses nobody.
  return (await within(SECOND, Promise.all(looks)).catch(() => [])).flat();
}

export async function clearInRedis(limits: Limit[]): Promise<void> {
  if (!env().redis) return;
  const resets = limits.map(async (limit) => (await limiterFor(limit)).resetUsedTokens(identifier(limit)));
  await within(SECOND, Promise.all(resets)).catch((err: unknown) =>
    log().warn({ err }, "Could not reset a limit in Redis"),
  );
}

/** Why Redis cannot be used, if it cannot. */
export async function redisFault(): Promise<string | undefined> {
  const probe = firstRefusal([{ name: "global_limit", key: "probe", max: 1, windowMs: SECOND }]);
  return within(2.5 * SECOND, probe).then(
    () => undefined,
    (error: NodeJS.ErrnoException) => {
      // `fetch`, which Upstash's client uses, keeps the reason in the cause.
      const { message, code } = error.cause instanceof Error ? (error.cause as NodeJS.ErrnoException) : error;
      return message || code || error.name;
    },
  );
}
