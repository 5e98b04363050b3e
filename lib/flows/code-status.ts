import type { Lane } from "@/lib/challenges/state";
import { challengeStatus, type ChallengeStatus } from "@/lib/challenges/status";
import type { DeliveryChannel } from "@/lib/contracts/mail";
import { PURPOSES, type Purpose } from "@/lib/contracts/purposes";
import { SECOND } from "@/lib/contracts/time";
import { isMailDelayed } from "@/lib/outbox/queue";
import { checkTransport } from "@/lib/outbox/transport";
import { env } from "@/lib/platform/env";
import { singleton } from "@/lib/platform/singleton";
import type { Caller } from "./caller";
import { loadScene } from "./scene";

const CHECK_TIMEOUT = 2.5 * SECOND;
const CHECK_IS_FRESH_FOR = 10 * SECOND;

export interface CodeStatus extends ChallengeStatus {
  /** No link can stand in for this code. */
  bound: boolean;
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
export async function codeStatus(
  caller: Caller,
  email: string,
  purpose: Purpose,
  { binding = "", lane }: { binding?: string; lane?: Lane } = {},
): Promise<CodeStatus> {
  const [scene, channel] = await Promise.all([loadScene(caller, email), deliveryChannel()]);
  const status = challengeStatus(
    scene.address,
    { purpose, binding, lane: lane ?? scene.lane },
    scene.settings,
    scene.now,
  );
  return { ...status, bound: PURPOSES[purpose].bound, countedAt: scene.now.getTime(), channel };
}
