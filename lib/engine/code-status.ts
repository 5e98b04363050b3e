import { singleton } from "@/lib/base/singleton";
import type { Slot } from "@/lib/challenges/state";
import { challengeStatus, type ChallengeStatus } from "@/lib/challenges/status";
import type { DeliveryChannel } from "@/lib/contracts/mail";
import type { Purpose } from "@/lib/contracts/purposes";
import { SECOND } from "@/lib/contracts/time";
import { checkTransport } from "@/lib/mail/transport";
import { isMailDelayed } from "@/lib/outbox/queue";
import { env } from "@/lib/platform/env";
import type { Caller } from "./caller";
import { loadSnapshot, type AddressSnapshot } from "./snapshot";

const CHECK_TIMEOUT = 2.5 * SECOND;
const CHECK_IS_FRESH_FOR = 10 * SECOND;

export interface CodeStatus extends ChallengeStatus {
  /** When the durations were counted, in milliseconds since the epoch. */
  countedAt: number;
  channel: DeliveryChannel;
}

/** As far as the queue shows. */
export async function deliveryChannel(): Promise<DeliveryChannel> {
  const { kind } = env().mail;
  if (kind !== "smtp") return kind === "log" ? "log_only" : "none";
  return (await isMailDelayed()) ? "smtp_failed" : "smtp";
}

const lastCheck = singleton("smtp-check", () => ({ passedAt: 0 }));

/** An empty queue proves little, so this also tries the connection, unless that has just worked. */
export async function checkedDeliveryChannel(): Promise<DeliveryChannel> {
  const channel = await deliveryChannel();
  if (channel !== "smtp" || Date.now() - lastCheck().passedAt < CHECK_IS_FRESH_FOR) return channel;
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, CHECK_TIMEOUT, undefined).unref());
  const outcome = await Promise.race([checkTransport(), timeout]);
  if (!outcome || outcome.fault) return "smtp_failed";
  lastCheck().passedAt = Date.now();
  return channel;
}

/** What the code step shows. It changes nothing, so reloading it sends nothing. */
export async function statusIn({ address, settings, now }: AddressSnapshot, slot: Slot): Promise<CodeStatus> {
  const status = challengeStatus(address, slot, settings, now);
  return { ...status, countedAt: now.getTime(), channel: await deliveryChannel() };
}

/** The same, in the caller's own lane. */
export async function codeStatus(
  caller: Caller,
  email: string,
  purpose: Purpose,
  binding = "",
): Promise<CodeStatus> {
  const snapshot = await loadSnapshot(caller, email);
  return statusIn(snapshot, { purpose, binding, lane: snapshot.lane });
}
