// The README's commands, on each npm.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { callApi } from "../../support/browser";
import { cloneCheckout, run, startDev, withNpm, writeFiles } from "../../support/projects";

test.describe.configure({ mode: "serial", timeout: 900_000 });

const NEWEST_NODE = process.env.TEST_NEWEST_NODE;
const NO_NEWEST_NODE = "Needs the folder of the newest Node's programs in TEST_NEWEST_NODE";

let folder, clone;
const create = (source, target) =>
  run(folder, [process.execPath, `${source}/scripts/postern.mjs`, "create", target]);

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "postern-install-"));
  await cloneCheckout((clone = join(folder, "clone")));
  await create(clone, "from-clone/my-app");
});
test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

for (const major of [10, 11, 12]) {
  test(`npm ${major} packs a tarball that makes the whole project, and accepts its lockfile`, async () => {
    test.skip(major === 12 && !NEWEST_NODE, NO_NEWEST_NODE);
    const env = await withNpm(folder, major, major === 12 ? NEWEST_NODE : undefined);
    const here = join(folder, `npm${major}`);
    rmSync(join(clone, "scripts/project/lockfile.json"), { force: true });
    await run(clone, ["npm", "pack", "--pack-destination", here], env);
    await run(here, ["tar", "xzf", readdirSync(here).find((name) => name.endsWith(".tgz"))]);
    const project = join(folder, `packed${major}/my-app`);
    expect((await create(join(here, "package"), project)).stdout).toMatch(/Writing \d+ files[^]*npm run dev/);
    await run(folder, ["diff", "-r", "from-clone/my-app", project]);
    await run(project, ["npm", "ci", "--dry-run", "--ignore-scripts"], env);
  });
}

test("`create` leaves nothing behind when it fails", async () => {
  // This folder's path is legal, but with the deeper of a project's files it is too long.
  const tooDeep = join(folder, "deep", ...Array(40).fill("d".repeat(99))).padEnd(4070, "d");
  await expect(create(clone, tooDeep)).rejects.toThrow(/ENAMETOOLONG[^]*Nothing was changed/);
  expect(existsSync(join(folder, "deep"))).toBe(false);
});

test("a dependency that you add gets its install script", async () => {
  const project = join(folder, "scripts");
  const manifest = { name: "native", version: "1.0.0", scripts: { install: "echo built > built.txt" } };
  writeFiles(project, {
    "native/package.json": JSON.stringify(manifest),
    "package.json": JSON.stringify({ dependencies: { native: "file:native-1.0.0.tgz" } }),
  });
  await run(project, ["npm", "pack", "./native"]);
  mkdirSync(join(project, "scripts"));
  symlinkSync(join(clone, "scripts/install.mjs"), join(project, "scripts/install.mjs"));
  await run(project, JSON.parse(readFileSync("vercel.json", "utf8")).installCommand.split(" "));
  expect(existsSync(join(project, "node_modules/native/built.txt"))).toBe(true);
});

test("under npm 12 on the newest Node, the README's git command makes a project, and a clone signs you in", async () => {
  test.skip(!NEWEST_NODE, NO_NEWEST_NODE);
  const env = { ...(await withNpm(folder, 12, NEWEST_NODE)), npm_config_yes: "true" };
  const command = /npx .*postern create my-app/.exec(readFileSync("README.md", "utf8"))[0];
  mkdirSync(join(folder, "from-git"));
  await run(join(folder, "from-git"), command.replace(/<.*>/, `git+file://${clone}`).split(" "), env);
  // Another Node may compress the same record to other bytes.
  await run(folder, ["diff", "-r", "-x", "*.gz", "from-clone/my-app", "from-git/my-app"]);

  const dev = await startDev(clone, { env, readyPath: "/api/health" });
  try {
    const email = "kari@example.com";
    const { dev_code: code } = (await callApi(dev.origin, "/auth/otp/request", { email })).body;
    expect((await callApi(dev.origin, "/auth/otp/verify", { email, code })).body.user).toMatchObject({
      email,
    });
  } finally {
    await dev.stop();
  }
});
