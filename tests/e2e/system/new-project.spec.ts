// From a package to a signed-in person, outside the checkout and by the docs alone.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import { freePort } from "../../../scripts/support/programs";
import { callApi } from "../../support/browser";
import { createDatabase } from "../../support/database";
import { codeBlocks } from "../../support/docs";
import { eventually } from "../../support/eventually";
import { SECRET, startProcess, untilServing } from "../../support/server";
import { startSmtpSink } from "../../support/smtp-sink";
import { askFor, enterCode, heading, open, press } from "../../support/steps";

test.describe.configure({ mode: "serial", timeout: 400_000 });

// A developer's shell: npm's own settings stay, and what the outer `npm test` added goes.
const shell = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache))|NODE_ENV|INIT_CWD|TEST_|FORCE_COLOR)/.test(name),
  ),
);
Object.assign(shell, { npm_config_prefer_offline: "true", npm_config_audit: "false" });
const run = (cwd, [command, ...args], env) =>
  promisify(execFile)(command, args, { cwd, env: { ...shell, ...env } });

let folder, project;
test.beforeAll(() => void (project = join((folder = mkdtempSync(join(tmpdir(), "postern-new-"))), "my-app")));
test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("`postern create` gives the same project from the tarball and from a git URL", async () => {
  const tarball = (await run(".", ["npm", "pack", "--silent", "--pack-destination", folder])).stdout.trim();
  await run(folder, ["tar", "xzf", tarball]);
  const git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Postern"]])
    await run(join(folder, "package"), [...git, ...args]);

  for (const name of ["tarball", "git"]) mkdirSync(join(folder, name));
  // npm installs from git by packing a tarball and installing that, so one slow install covers both.
  await run(join(folder, "git"), ["npm", "install", "--prefix", ".", `git+file://${folder}/package`]);
  await run(join(folder, "git"), ["npx", "--no", "postern", "create", "my-app"]);
  await run(join(folder, "tarball"), [
    process.execPath,
    "../package/scripts/postern.mjs",
    "create",
    "my-app",
  ]);
  await run(folder, ["diff", "-r", "tarball/my-app", "git/my-app"]);
  cpSync(join(folder, "git/my-app"), project, { recursive: true });
  expect(readFileSync(join(project, ".gitignore"), "utf8")).toContain(".data");
});

test("`npm run dev` signs you in through the inbox, serves the docs' own page, and survives kill -9", async ({
  page,
  context,
}) => {
  for (const { text } of codeBlocks("your-pages.md")) {
    const path = /^\/\/ (app\/\S+)/.exec(text)?.[1];
    if (path) mkdirSync(dirname(join(project, path)), { recursive: true });
    if (path) writeFileSync(join(project, path), text);
  }
  const port = await freePort();
  const origin = `http://localhost:${port}`;
  async function dev() {
    // In a group of its own, which a signal reaches as Ctrl-C does.
    const running = startProcess("npm", ["run", "dev"], {
      cwd: project,
      env: { ...shell, PORT: String(port) },
      detached: true,
    });
    await untilServing(running, `${origin}/sign-in`, 300_000);
    return running;
  }
  async function stop(running, signal) {
    process.kill(-running.pid, signal);
    await eventually("the port to close", () =>
      fetch(origin).then(
        () => false,
        () => true,
      ),
    );
  }

  let running = await dev();
  try {
    expect(running.output).toContain(`${origin}/dev/inbox`);
    await askFor(page, "admin@example.com", `${origin}/projects`);
    const [inbox] = await Promise.all([
      context.waitForEvent("page"),
      page.getByRole("link", { name: "Open the development inbox" }).click(),
    ]);
    async function codeInInbox(subject) {
      await inbox.bringToFront();
      await expect(inbox.getByRole("heading", { level: 2 })).toHaveText(subject);
      return /^\d{6}$/m.exec(await inbox.locator("pre").textContent())[0];
    }
    await enterCode(page, await codeInInbox("Your Postern sign-in code"));
    await expect(heading(page)).toHaveText("Projects of admin@example.com");

    await press(page, "Delete the project");
    await press(page, "Email me a code");
    await enterCode(page, await codeInInbox("Confirm it is you on Postern"));
    await press(page, "Delete the project");
    await expect(page).toHaveURL(`${origin}/projects?deleted=1`);
    await inbox.close();

    expect((await callApi(origin, "/auth/otp/request", { email: "kari@example.com" })).body.dev_code).toMatch(
      /^\d{6}$/,
    );
    expect((await run(project, ["npm", "run", "cli", "--", "demo", "500"])).stdout).toContain(
      "made-up events",
    );
    await page.goto("about:blank");
    await stop(running, "SIGKILL");
    running = await dev();
    await open(page, `${origin}/admin/users`);
    await expect(page.getByRole("link", { name: "user1@example.org" })).toBeVisible();
  } finally {
    await stop(running, "SIGINT");
  }
  await eventually("the database to be closed", () => !existsSync(join(project, ".data/postgres.lock")));
});

test("`vercel-build` migrates and builds, and the standalone folder runs by itself, as on Vercel or in Docker", async () => {
  const [database, sink, port] = [await createDatabase(), await startSmtpSink(), await freePort()];
  const origin = `http://localhost:${port}`;
  const env = { ...sink.env, DATABASE_URL: database.url, AUTH_SECRET: SECRET, AUTH_URL: origin };
  await expect(run(project, ["npm", "run", "vercel-build"])).rejects.toThrow(/DATABASE_URL is not set/);
  expect((await run(project, ["npm", "run", "vercel-build", "--", "--standalone"], env)).stdout).toContain(
    "Applied the migration",
  );
  const image = join(folder, "image");
  cpSync(join(project, ".next/standalone"), image, { recursive: true, verbatimSymlinks: true });
  rmSync(project, { recursive: true });

  for (const VERCEL of ["1", "0"]) {
    const server = startProcess(process.execPath, ["server.js"], {
      cwd: image,
      env: { ...env, VERCEL, PORT: String(port), HOSTNAME: "127.0.0.1" },
    });
    try {
      await untilServing(server, `${origin}/sign-in`);
      const email = `vercel${VERCEL}@example.com`;
      await callApi(
        origin,
        "/auth/register",
        { email, password: "lantern gravel otter" },
        { headers: { "x-forwarded-for": "192.0.2.1" } },
      );
      const { code, text } = await sink.take(email);
      expect(text).toContain(VERCEL === "1" ? "192.0.2.1" : "127.0.0.1");
      expect((await callApi(origin, "/auth/verify-otp", { email, otp: code })).status).toBe(200);
    } finally {
      await server.stop();
    }
  }
  await Promise.all([sink.stop(), database.stop()]);
});
