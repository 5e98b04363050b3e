import { expect, test } from "@playwright/test";
import { faultRun } from "../../support/fault-run";
import { lacks } from "../../support/programs";

// `npm run bench -- faults` is the same run with 2,000 sign-ins.
test("under faults no accepted mail is lost, no code is used twice, no limit is exceeded and no one is signed out", async () => {
  test.skip(
    lacks("nginx", "pgbouncer", "redis-server", "openssl") || !process.env.TEST_DATABASE_URL,
    "Needs PostgreSQL, PgBouncer, nginx and Redis",
  );
  test.setTimeout(400_000);
  const { met, breaches } = await faultRun(200);
  expect(Object.entries(breaches).filter(([, count]) => count > 0)).toEqual([]);
  expect(met.signedIn).toBe(200);
  expect(met.refusals).toBeGreaterThan(0);
});
