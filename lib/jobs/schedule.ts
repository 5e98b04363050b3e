// When background work runs: on a timer in a long-lived server, and after requests where there can be none.
import { summariseLog } from "@/lib/audit/summaries";
import { MINUTE, SECOND } from "@/lib/contracts/time";
import { busyChannels } from "@/lib/outbox/queue";
import { log } from "@/lib/platform/log";
import { mailAlerts } from "./alerts";
import { drain } from "./deliver";
import { dueAt, wakeOutbox } from "./due";
import { recordListedAdmins } from "./listed-admins";
import { prune } from "./prune";
import { resealSecrets } from "./reseal";

interface Job {
  name: string;
  everyMs: number;
  /** Its next run need not wait for this one, which a slow server can hold up. */
  overlaps?: true;
  run(): Promise<unknown>;
}

/** One statement while the outbox is empty, and then seldom. A first attempt needs no poll: its request makes it. */
async function drainOutbox(): Promise<void> {
  const channels = await busyChannels();
  if (channels.length > 0) wakeOutbox();
  await Promise.all(channels.map(drain));
}

const JOBS: Job[] = [
  { name: "outbox", everyMs: 10 * SECOND, overlaps: true, run: drainOutbox },
  { name: "summaries", everyMs: 10 * MINUTE, run: summariseLog },
  { name: "prune", everyMs: MINUTE, run: () => prune(5) },
  { name: "listed-admins", everyMs: 10 * MINUTE, run: recordListedAdmins },
  { name: "alerts", everyMs: MINUTE, run: mailAlerts },
  { name: "reseal", everyMs: MINUTE, run: resealSecrets },
];

/** Runs the jobs whose turn has come, side by side, so that a slow one holds up no other. */
export async function runDueJobs(): Promise<void> {
  const due = JOBS.filter(({ name }) => (dueAt().get(name) ?? 0) <= Date.now());
  await Promise.all(
    due.map(async ({ name, everyMs, overlaps, run }) => {
      // Not "never": a serverless function can be frozen in the middle of a job.
      dueAt().set(name, Date.now() + everyMs + (overlaps ? 0 : 30 * SECOND));
      await run().catch((err: unknown) => log().error({ err, job: name }, "A background job failed"));
      if (!overlaps) dueAt().set(name, Date.now() + everyMs);
    }),
  );
}

/** All the background work at once, for a scheduler to call. */
export async function runEverything(): Promise<Record<"mail" | "webhooks" | "pruned", number>> {
  await Promise.all([mailAlerts(), recordListedAdmins(), resealSecrets()]);
  const [mail, pruned] = await Promise.all([drain("mail"), prune(100)]);
  // Last, because pruning can queue some.
  const [webhooks] = await Promise.all([drain("webhook"), drain("hook"), summariseLog()]);
  return { mail, webhooks, pruned };
}

export function startTimer(): void {
  setInterval(() => void runDueJobs(), SECOND / 2).unref();
}
