import { solveChallenge } from "altcha-lib/v1";
import { expect, test } from "vitest";
import { HOUR, MINUTE } from "@/lib/contracts/time";
import { Client } from "../support/client";
import { newAddress, PASSWORD } from "../support/made-up";
import { signedIn } from "../support/people";
import { configure, restartWith, rows, sink, travel } from "../support/world";

const request = (client = new Client(), more) =>
  client.post("/auth/otp/request", { email: newAddress(), ...more });
const accepted = async (calls) => (await Promise.all(calls)).filter(({ status }) => status === 200).length;

test("an IP address gets its thirty requests an hour, in parallel too", async () => {
  const client = new Client();
  expect(await accepted(Array.from({ length: 40 }, () => request(client)))).toBe(30);
  expect(sink.mails).toHaveLength(30);
  expect((await request(client)).body).toMatchObject({ code: "rate_limited", retryAfter: 3600 });
  expect((await request()).status).toBe(200);
  travel(HOUR);
  expect((await request(client)).status).toBe(200);
});

test("a request that is over a limit leaves nothing behind but its audit row", async () => {
  await configure({ ipRateLimitPerHour: 1 });
  const client = new Client();
  await request(client);
  await request(client);
  await client.post("/auth/register", { email: newAddress(), password: PASSWORD });
  const [left] =
    await rows(`SELECT (SELECT count(*) FROM challenges) + (SELECT count(*) FROM registrations) AS made,
                                    (SELECT count(*) FROM events WHERE reason = 'ip_limit') AS refused`);
  expect(left).toEqual({ made: "1", refused: "2" });
});

test("one IP address cannot spend the global limit; many can", async () => {
  await configure({ ipRateLimitPerHour: 2, globalRateLimitPerMinute: 5 });
  const client = new Client();
  expect(await accepted(Array.from({ length: 10 }, () => request(client)))).toBe(2);
  expect(await accepted(Array.from({ length: 10 }, () => request()))).toBe(3);
  travel(MINUTE);
  expect((await request()).status).toBe(200);
});

test("requests inside a cooldown count against the IP address too", async () => {
  await configure({ ipRateLimitPerHour: 3 });
  const [client, email] = [new Client(), newAddress()];
  await Promise.all([1, 2, 3].map(() => request(client, { email })));
  expect((await request(client)).status).toBe(429);
});

test("0 turns a limit off", async () => {
  await configure({ ipRateLimitPerHour: 0, globalRateLimitPerMinute: 0 });
  const client = new Client();
  expect(await accepted(Array.from({ length: 35 }, () => request(client)))).toBe(35);
});

test("what a client writes in X-Forwarded-For, or varies inside its /64, gets it no new limit", async () => {
  await configure({ ipRateLimitPerHour: 1 });
  expect(await accepted([1, 2, 3].map((n) => request(new Client(`192.0.2.${n}, 198.51.100.1`))))).toBe(1);
  expect(await accepted([1, 2, 3].map((n) => request(new Client(`2001:db8::${n}`))))).toBe(1);
  restartWith({ TRUSTED_PROXY_HOPS: "0" });
  expect(await accepted([1, 2, 3].map(() => request()))).toBe(1);
});

test("an IP address gets a hundred wrong passwords in 15 minutes", async () => {
  const client = new Client();
  const answers = await Promise.all(
    Array.from({ length: 104 }, () => client.post("/auth/login", { email: newAddress(), password: "x" })),
  );
  expect(answers.filter(({ status }) => status === 401)).toHaveLength(100);
});

async function solved() {
  const puzzle = (await new Client().get("/auth/bot-check")).body;
  const { number } = await solveChallenge(puzzle.challenge, puzzle.salt, puzzle.algorithm, puzzle.maxnumber)
    .promise;
  return (changes) => ({ altcha: btoa(JSON.stringify({ ...puzzle, number, ...changes })) });
}

test("with the bot check on always, a stranger needs a solution, which works once; a known browser needs none", async () => {
  const person = await signedIn();
  await configure({ botCheck: "always" });
  const solution = await solved();
  for (const wrong of [
    undefined,
    { altcha: "nonsense" },
    solution({ number: -1 }),
    solution({ number: undefined }),
  ]) {
    expect(await request(new Client(), wrong)).toMatchObject({
      status: 403,
      body: { code: "bot_check_required" },
    });
  }
  expect(await accepted([1, 2, 3, 4].map(() => request(new Client(), solution())))).toBe(1);
  travel(HOUR);
  expect((await request(new Client(), solution())).status).toBe(403);
  await person.post("/auth/sign-out");
  expect((await request(person, { email: person.email })).status).toBe(200);
});

test("under load, a person who solves the check gets past the global limit", async () => {
  await configure({ botCheck: "under-load", globalRateLimitPerMinute: 1 });
  expect((await request()).status).toBe(200);
  expect((await request()).body.code).toBe("bot_check_required");
  expect((await request(new Client(), (await solved())())).status).toBe(200);
});
