// From a request for a code to the SMTP server's acceptance, with an idle queue and behind 1,000 invitations.
import { setTimeout as sleep } from "node:timers/promises";
import { runSql } from "../support/database";
import { newAddress } from "../support/made-up";
import { ADMIN } from "../support/server";
import { median, printTable, ratio, timed } from "./measure";
import { onBench } from "./sides";

const CODES = 60;
const EVERY_MS = 300;
const INVITATIONS = 1_000;

await onBench(async (bench) => {
  const { sink, http, database, signIn } = await bench.postern();
  const { headers } = await signIn(ADMIN);
  const queued = async () =>
    (
      await runSql(database.url, "SELECT count(*)::int FROM outbox WHERE priority = 1 AND status = 'queued'")
    )[0].count;

  async function measure() {
    const [before, times] = [await queued(), []];
    for (let code = 0; code < CODES; code++, await sleep(EVERY_MS)) {
      const email = newAddress();
      times.push(timed(() => Promise.all([sink.codeFor(email), http.post("/auth/otp/request", { email })])));
    }
    const sorted = (await Promise.all(times)).sort((a, b) => a - b);
    return {
      waiting: `${before} to ${await queued()}`,
      median: median(sorted),
      p95: sorted[Math.ceil(CODES * 0.95) - 1],
    };
  }

  sink.slow.milliseconds = 500;
  const idle = await measure();
  while ((await queued()) < INVITATIONS) {
    const invite = () =>
      http.send("/api/admin/invitations", headers, JSON.stringify({ email: newAddress() }));
    await Promise.all(Array.from({ length: 16 }, invite));
  }
  const busy = await measure();
  printTable([
    ["Invitations waiting", "Median, ms", "95th percentile, ms", "Against idle"],
    ...[idle, busy].map((run) => [
      run.waiting,
      run.median.toFixed(0),
      run.p95.toFixed(0),
      ratio(run.p95, idle.p95),
    ]),
  ]);
});
