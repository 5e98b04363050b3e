// `postern/testing`: Playwright's `test` for an app's own tests. Each worker runs the app's production build on an
// empty database of its own.
import { existsSync } from "node:fs";
import { test as base } from "@playwright/test";
import { findProgram } from "@/scripts/support/programs";
import { type NewUser, openSite, type Site, type SignedInUser } from "./testing/site";

export { expect } from "@playwright/test";
export type { TestMail } from "./testing/mailbox";
export type { NewUser, SignedInUser, Site };

interface TestFixtures {
  /** Makes a user, and signs `page` in. */
  signIn(user?: NewUser): Promise<SignedInUser>;
}

interface WorkerFixtures {
  /** More environment variables for the app, which gets none from the shell or from `.env`. */
  variables: Record<string, string>;
  site: Site;
}

const BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

export const test = base.extend<TestFixtures, WorkerFixtures>({
  variables: [{}, { scope: "worker", option: true }],
  site: [
    async ({ variables }, provide) => {
      const { site, close } = await openSite(variables);
      await provide(site);
      await close();
    },
    // For every test, so that the app's `prisma()` never reaches any database but the test's.
    { scope: "worker", auto: true, timeout: 120_000 },
  ],
  launchOptions: [
    ({ launchOptions, playwright, browserName }, provide) => {
      if (browserName !== "chromium" || launchOptions.channel) return provide(launchOptions);
      const installed = existsSync(playwright.chromium.executablePath()) ? undefined : findProgram(BROWSERS);
      return provide({ executablePath: process.env.CHROMIUM_PATH || installed, ...launchOptions });
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, provide) => provide(site.origin),
  signIn: ({ site, page }, provide) =>
    provide(async (given) => {
      const user = await site.addUser(given);
      await page.context().addCookies([{ name: "postern.session", value: user.token, url: site.origin }]);
      return user;
    }),
});
