import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests/e2e",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  use: {
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH || undefined,
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-quic",
        "--disable-gpu",
      ],
    },
  },
  projects: [
    { name: "javascript" },
    // Every journey is made a second time with JavaScript off.
    { name: "no-javascript", testMatch: "journeys/*.spec.ts", use: { javaScriptEnabled: false } },
  ],
});
