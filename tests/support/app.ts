// Fixtures for your own tests: your production build with your config, on a database and an SMTP server of its own.
import { createHash, randomUUID } from "node:crypto";
import { test as base, expect } from "@playwright/test";
import { openSite, SHARED_LIMITS } from "./browser";
import { newAddress } from "./made-up";

export { expect };

const KEY = `postern_key_${randomUUID()}`;

export const test = base.extend({
  site: [
    async ({}, use) => {
      // `signIn` uses a code, whichever ways in your config allows.
      const settings = {
        ...SHARED_LIMITS,
        passwordlessEnabled: true,
        signInMethod: "both",
        secondFactor: "off",
        botCheck: "off",
      };
      const site = await openSite({ POSTERN_SETTINGS: JSON.stringify(settings) });
      await site.rows(
        "INSERT INTO api_keys (id, name, scopes, digest, created_at) VALUES ($1, 'tests', '{users:write}', $2, now())",
        [randomUUID(), createHash("sha256").update(KEY).digest("base64url")],
      );
      await use(site);
      await site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.origin),
  /** `await signIn({ role, name, profile })` makes a user and signs `page` in. It gives the user, and a Bearer token. */
  signIn: ({ site, page }, use) =>
    use(async (given = {}) => {
      const wanted = { email: newAddress(), emailVerified: true, ...given };
      const made = await site.call("/api/admin/users", wanted, { token: KEY });
      expect(made.status, JSON.stringify(made.body)).toBe(201);
      const { user, token } = await site.signIn(wanted.email);
      await site.enter(page, token);
      return { ...user, token };
    }),
});
