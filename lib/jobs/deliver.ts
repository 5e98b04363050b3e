import { setTimeout as sleep } from "node:timers/promises";
import { insertEvents } from "@/lib/audit/record";
import {
  claimDue,
  recordOutcomes,
  type Attempt,
  type Channel,
  type Message,
  type Outcome,
} from "@/lib/outbox/queue";
import { batched } from "@/lib/platform/batched";
import { log } from "@/lib/platform/log";
import { singleton } from "@/lib/platform/singleton";
import { commitBatch } from "@/lib/platform/writes";
import { attemptMail, auditMail } from "./send-mail";
import { attemptWebhook } from "./send-webhook";

const BATCH_SIZE = 16;
const MAX_BATCHES = 20;
const GATHER_MS = 50;

/** Under a backlog an attempt can outlast its lease. This process at least will not start a second. */
const inFlight = singleton("in-flight", () => new Set<string>());

function write(attempts: Attempt[]): Promise<void> {
  const events = attempts.flatMap(
    ({ message, endedAt, ...outcome }) =>
      (message.channel === "mail" && auditMail(message, outcome, endedAt)) || [],
  );
  return commitBatch([recordOutcomes(attempts), ...insertEvents(events)]);
}

const writeWithOthers = singleton("outcomes", () => batched(() => sleep(GATHER_MS), write));

/**
 * Writes down how an attempt ended. While others are under way it waits a moment, and they share one statement.
 * If a crash loses the record the message goes out twice, which does no harm.
 */
function record(attempt: Attempt): Promise<void> {
  return inFlight().size === 1 ? write([attempt]) : writeWithOthers()(attempt);
}

const send = (message: Message): Promise<Outcome> =>
  message.channel === "mail" ? attemptMail(message) : attemptWebhook(message);

/** Makes one attempt and records it. It never throws: after a fault the lease runs out and it is tried again. */
export async function deliver(message: Message & { moot?: boolean }): Promise<Outcome> {
  if (inFlight().has(message.id)) return { status: "queued" };
  inFlight().add(message.id);
  try {
    const outcome: Outcome = message.moot ? { status: "dropped" } : await send(message);
    if (outcome.fault)
      log().warn({ channel: message.channel, id: message.id, ...outcome }, "Delivery failed");
    await record({ ...outcome, message, endedAt: new Date() });
    return outcome;
  } catch (err) {
    log().error({ err, id: message.id }, "Could not deliver a message");
    return { status: "queued" };
  } finally {
    inFlight().delete(message.id);
  }
}

/** Delivers what is due on one channel, up to a bound, and says how many messages that was. */
export async function drain(channel: Channel): Promise<number> {
  let count = 0;
  for (let batch = 0; batch < MAX_BATCHES; batch++) {
    const messages = await claimDue(channel, BATCH_SIZE, new Date());
    await Promise.all(messages.map(deliver));
    count += messages.length;
    if (messages.length < BATCH_SIZE) break;
  }
  return count;
}
