// Fixtures for the browser tests: the production build, on a database and an SMTP server of its own.
import { test as base, expect } from "@playwright/test";
import { CONFIRM_ADMIN, createDatabase, runSql, sessionIdIn } from "./database";
import { newAddress, PASSWORD } from "./made-up";
import { ADMIN, startServer } from "./server";
import { startSmtpSink } from "./smtp-sink";

export { expect };

/** Every test comes from 127.0.0.1, so the limits that all visitors share are raised. */
export const SHARED_LIMITS = { ipRateLimitPerHour: 1_000_000, globalRateLimitPerMinute: 1_000_000 };

export async function callApi(origin, path, input, { token, method = input ? "POST" : "GET", headers } = {}) {
  const response = await fetch(origin + path, {
    method,
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    body: input && JSON.stringify(input),
  });
  return { status: response.status, body: await response.json() };
}

/** A running Postern. `start` brings its server back after a test has stopped it. */
export async function openSite(variables = {}, database = undefined, port = undefined) {
  const sink = await startSmtpSink();
  database ??= await createDatabase();
  const site = {
    sink,
    env: { DATABASE_URL: database.url, ...sink.env, ...variables },
    rows: (text, values) => runSql(database.url, text, values),
    call: (path, input, options) => callApi(site.origin, path, input, options),
    async start(readyPath) {
      site.server = await startServer(site.env, { port: site.server?.port ?? port, readyPath });
      site.origin = site.server.origin;
    },
    async signIn(email = newAddress()) {
      await site.call("/auth/otp/request", { email });
      return (await site.call("/auth/otp/verify", { email, code: (await sink.take(email)).code })).body;
    },
    async register(email = newAddress()) {
      await site.call("/auth/register", { email, password: PASSWORD });
      await site.call("/auth/verify-otp", { email, otp: (await sink.take(email)).code });
      return email;
    },
    /** Signs a page's browser in, without the wizard. */
    async enter(page, token) {
      await page.context().addCookies([{ name: "postern.session", value: token, url: site.origin }]);
    },

    async configure(settings) {
      site.adminToken ??= (await site.signIn(ADMIN)).token;
      await site.rows(CONFIRM_ADMIN, [sessionIdIn(site.adminToken)]);
      const { status, body } = await site.call("/api/admin/settings", settings, {
        token: site.adminToken,
        method: "PATCH",
      });
      expect(status, JSON.stringify(body)).toBe(200);
      return body;
    },
    async close() {
      await site.server.stop();
      await sink.stop();
      await database.stop();
    },
  };
  await site.start();
  return site;
}

export const test = base.extend({
  runningSite: [
    async ({}, use) => {
      const site = await openSite({ METRICS_TOKEN: "token", WEBHOOKS_ALLOW_PRIVATE: "1" });
      site.defaults = await site.configure(SHARED_LIMITS);
      await use(site);
      await site.close();
    },
    { scope: "worker" },
  ],
  async site({ runningSite: site }, use) {
    await site.configure(site.defaults);
    site.sink.before = {};
    await site.sink.breakWith(undefined);
    await use(site);
  },
  baseURL: ({ site }, use) => use(site.origin),
  /** Any test fails on a script error, or on anything that the content security policy blocks. */
  async page({ page }, use) {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
  /** A page in a browser that shares nothing with the first. */
  async otherDevice({ browser, baseURL, javaScriptEnabled }, use) {
    const context = await browser.newContext({ baseURL, javaScriptEnabled });
    await use(await context.newPage());
    await context.close();
  },
});
