// `postern upgrade`, between two tiny releases. upgrade.spec.ts does it with real ones.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { create } from "../../scripts/project/create.mjs";
import { applyChanges, readFolder } from "../../scripts/project/files.mjs";
import { upgrade } from "../../scripts/project/upgrade.mjs";

const lines = (...changed) =>
  `${[..."abcdefgh"].map((line) => changed.find((text) => text[0] === line) ?? line).join("\n")}\n`;
const manifest = (version, dependencies) =>
  JSON.stringify({ version, files: ["lib", "app", "postern.config.ts"], scripts: {}, dependencies });
const OLD = {
  "package.json": manifest("1.0.0", { next: "1", dropped: "1" }),
  "postern.config.ts": "// This file is yours.\n",
  "app/page.tsx": lines(),
  "lib/auth.ts": "old",
  "lib/merged.ts": lines(),
  "lib/clash.ts": lines(),
  "lib/moved.ts": lines("d moves"),
  "lib/old/gone.ts": "gone",
  "lib/edited.ts": "edited",
};
const NEW = {
  "package.json": manifest("1.1.0", { next: "2" }),
  "postern.config.ts": "// This file is yours. And more.\n",
  "app/page.tsx": lines("a new"),
  "lib/auth.ts": "new",
  "lib/merged.ts": lines("a new"),
  "lib/clash.ts": lines("a new"),
  "lib/room/moved.ts": lines("a new", "d moves"),
  "lib/taken.ts": "Postern's",
  "lib/zone/last.ts": "last",
};

let folder, project, printed;
const write = (root, files) =>
  applyChanges(root, new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])));
const contents = () =>
  Object.fromEntries(
    [...readFolder(project)]
      .filter(([path]) => !path.startsWith(".git/"))
      .map(([path, text]) => [path, String(text)]),
  );
const run = (options = {}, release = "new") => upgrade(join(folder, release), project, options);
function commit(files = {}) {
  write(project, files);
  const git = "git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false";
  execFileSync("sh", ["-c", `git init -q && git add . && ${git} commit -qm Work`], {
    cwd: project,
    stdio: "pipe",
  });
}

beforeEach(() => {
  [folder, printed] = [mkdtempSync(join(tmpdir(), "postern-upgrade-test-")), ""];
  vi.spyOn(console, "log").mockImplementation((text) => (printed += `${text}\n`));
  write(join(folder, "old"), OLD);
  write(join(folder, "new"), NEW);
  create(join(folder, "old"), (project = join(folder, "app")));
});
afterEach(() => rmSync(folder, { recursive: true }));

test("a project with no edits becomes a new one, and a second upgrade changes nothing", () => {
  commit();
  run();
  const upgraded = contents();
  commit();
  run();
  expect(contents()).toEqual(upgraded);
  rmSync(project, { recursive: true });
  create(join(folder, "new"), project);
  expect(upgraded).toEqual(contents());
});

test("no edit is lost, and what needs a look is listed", () => {
  const own = JSON.parse(contents()["package.json"]);
  commit({
    "package.json": JSON.stringify({ ...own, dependencies: { ...own.dependencies, mine: "3" } }),
    "app/page.tsx": lines("h mine"),
    "lib/merged.ts": lines("h mine"),
    "lib/clash.ts": lines("a mine"),
    "lib/moved.ts": lines("d moves", "h mine"),
    "lib/edited.ts": "mine",
    "lib/taken.ts": "mine",
    "lib/old/mine.ts": "mine",
  });
  run();
  const files = contents();
  expect(files).toMatchObject({
    "app/page.tsx": lines("h mine"),
    "lib/merged.ts": lines("a new", "h mine"),
    "lib/clash.ts": expect.stringMatching(/^<{7} yours\na mine\n={7}\na new\n>{7} postern/),
    "lib/room/moved.ts": lines("a new", "d moves", "h mine"),
    "lib/edited.ts.orig": "mine",
    "lib/taken.ts": "mine",
    "lib/taken.ts.new": "Postern's",
    "lib/old/mine.ts": "mine",
  });
  expect(["lib/moved.ts", "lib/old/gone.ts", "lib/edited.ts"].filter((path) => path in files)).toEqual([]);
  expect(JSON.parse(files["package.json"]).dependencies).toEqual({ mine: "3", next: "2" });
  const listed = [...printed.split("need a look")[1].matchAll(/^  (\S+):/gm)].map(([, path]) => path);
  expect(listed.sort()).toEqual([
    "app/page.tsx",
    "lib/clash.ts",
    "lib/edited.ts",
    "lib/taken.ts",
    "postern.config.ts",
  ]);
});

test.each([
  ["a dry run", () => commit(), () => run({ dryRun: true })],
  ["a project outside git", () => {}, () => expect(run).toThrow("not in git")],
  [
    "a dirty tree",
    () => [commit(), write(project, { "lib/auth.ts": "mine" })],
    () => expect(run).toThrow("lib/auth.ts"),
  ],
  [
    "a write that fails",
    () => commit({ "lib/zone": "a file in a folder's place" }),
    () => expect(run).toThrow("lib/zone"),
  ],
  [
    "no record",
    () => [rmSync(join(project, ".postern"), { recursive: true }), commit()],
    () => expect(run).toThrow("--from"),
  ],
  [
    "an older release",
    () => [commit(), run(), commit()],
    () => expect(() => run({}, "old")).toThrow("newer"),
  ],
])("%s changes nothing", (_name, prepare, attempt) => {
  prepare();
  const before = contents();
  attempt();
  expect(contents()).toEqual(before);
});

test("a created project sets no defaults of its own, and so has a clone's", () => {
  expect(contents()["postern.config.ts"]).toContain("defineConfig({});");
});
