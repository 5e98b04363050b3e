// People sign in, and others press on the limits, while one part after another fails.
import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { startCluster } from "./cluster";
import { eventually } from "./eventually";

const LIMITS = {
  ipRateLimitPerHour: 12,
  globalRateLimitPerMinute: 1_000_000,
  resendCooldownSeconds: 0,
  rateLimitPerHour: 5,
  maxAttempts: 10,
  codeLength: 8,
  resendPolicy: "reuse",
};
const SPREAD_MS = 4_000;
const MAX_TRIES = 200;

const isFault = ({ status }) => status === 0 || status >= 500;
const addressNumber = (n) => `127.1.${n >> 8}.${n & 255}`;

/** Every count under `breaches` must be 0. Those under `met` show that the faults and limits were really met. */
export async function faultRun(signIns, report = () => {}, options = {}) {
  const cluster = await startCluster(LIMITS, options);
  const { sink, call } = cluster;
  const met = { signedIn: 0, faultyAnswers: 0, lostAnswers: 0, sessionChecks: 0, refusals: 0 };
  const breaches = { codesUsedTwice: 0, signedOut: 0 };
  const [turns, tokens, lostMails] = [pLimit(16), [], []];

  async function insist(...request) {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const answer = await turns(() => call(...request));
      if (!isFault(answer)) return answer;
      met.faultyAnswers++;
      await sleep(500);
    }
    throw new Error(`${request[1]} failed ${MAX_TRIES} times`);
  }

  async function signIn(number, round = 0) {
    const [ip, email] = [addressNumber(number + 1), `person${number}-${round}@example.com`];
    // Failed tries may have used up the network's requests. Then nothing was accepted, and the person moves.
    if ((await insist(ip, "/auth/otp/request", { email })).status !== 200)
      return signIn(number + signIns, round);
    const mail = await eventually("mail", () => sink.mailsTo(email)[0], 180_000, 250).catch(() => undefined);
    if (!mail) return lostMails.push(await cluster.traceMail(email));
    const answers = await Promise.all(
      [1, 2].map(() => insist(ip, "/auth/otp/verify", { email, code: mail.code })),
    );
    const won = answers.filter(({ status }) => status === 200);
    if (won.length > 1) breaches.codesUsedTwice++;
    if (won.length > 0) return (met.signedIn = tokens.push(won[0].body.token));
    // The code was spent, and the answer died with its instance. The person starts again.
    met.lostAnswers++;
    if (round < 2) return signIn(number, round + 1);
  }

  async function checkSession(token) {
    met.sessionChecks++;
    if ((await insist("127.0.0.1", "/auth/session", undefined, token)).status !== 200) breaches.signedOut++;
  }

  const granted = { requests: 0, guesses: 0, mails: 0 };
  async function pressOnLimits(tick) {
    const answers = await Promise.all([
      call("127.2.0.1", "/auth/otp/request", { email: `greedy${tick}@example.com` }),
      call(`127.3.${tick >> 8}.${tick & 255}`, "/auth/otp/verify", {
        email: "guessed@example.com",
        code: "00000000",
      }),
      call(`127.4.${tick >> 8}.${tick & 255}`, "/auth/otp/request", { email: "flooded@example.com" }),
    ]);
    granted.requests += answers[0].status === 200;
    granted.guesses += answers[1].body.code === "invalid_code";
    granted.mails += answers[2].status === 200;
    met.refusals += answers.filter(({ body }) => body.retryAfter).length;
    if (tokens.length > 0) await checkSession(tokens[tick % tokens.length]);
  }

  let running = true;
  const pressing = (async () => {
    for (let tick = 1; running && tick < 5_000; tick++) await Promise.all([pressOnLimits(tick), sleep(250)]);
  })();
  try {
    const [faults, people] = [Object.entries(cluster.faults), []];
    const batch = Math.ceil(signIns / faults.length);
    const spreadMs = Math.max(SPREAD_MS, batch * 25);
    for (const [name, inject] of faults) {
      report(name);
      const first = people.length;
      for (let n = 0; n < batch; n++)
        people.push(sleep((n * spreadMs) / batch).then(() => signIn(first + n)));
      await Promise.all([sleep(spreadMs), sleep(spreadMs / 4).then(inject)]);
    }
    await Promise.all(people);
    await Promise.all(tokens.map(checkSession));
    running = false;
    await pressing;

    const [stored] = await cluster.rows(`
      SELECT (SELECT count(*)::int FROM (SELECT FROM sessions GROUP BY user_id HAVING count(*) > 1) twice) AS twice,
             (SELECT count(*)::int FROM events WHERE type = 'code_requested' AND outcome = 'success' AND ip = '127.2.0.1') AS requests,
             (SELECT count(*)::int FROM outbox WHERE recipient = 'flooded@example.com') AS mails,
             (SELECT count(*)::int FROM events WHERE type = 'code_verified') AS verified`);
    const counters = await Promise.all(
      cluster.instances.map(async ({ origin }) => {
        const text = await (
          await fetch(`${origin}/api/metrics`, { headers: { authorization: "Bearer token" } })
        ).text();
        return Number(/^otc_verified_total (\d+)/m.exec(text)[1]);
      }),
    );
    const over = (count, limit) => Math.max(0, count - limit);
    return {
      met,
      lostMails,
      breaches: {
        mailLost: lostMails.length,
        ...breaches,
        codesUsedTwice: breaches.codesUsedTwice + stored.twice,
        requestsOverLimit: over(Math.max(granted.requests, stored.requests), LIMITS.ipRateLimitPerHour),
        guessesOverLimit: over(granted.guesses, 20),
        mailsOverLimit: over(Math.max(granted.mails, stored.mails), LIMITS.rateLimitPerHour),
        countersAstray: counters.filter((count) => count !== stored.verified).length,
      },
    };
  } finally {
    running = false;
    await pressing.catch(() => {});
    await cluster.stop();
  }
}
