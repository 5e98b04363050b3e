// G14: a project that the first release made, and that its developer has edited, takes this release by one command.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { migrate } from "@/lib/platform/migrate";
import { createDatabase, runSql } from "../../support/database";
import { PASSWORD } from "../../support/made-up";
import { commitAll, run, shareInstall, writeFiles } from "../../support/projects";
import { RELEASES } from "../../support/releases";
import { startServer } from "../../support/server";
import { startSmtpSink } from "../../support/smtp-sink";
import { fill, heading, open, press } from "../../support/steps";

const RELEASE = "5ca8443";
test.skip(spawnSync("git", ["cat-file", "-e", RELEASE]).status !== 0, `Needs the commit ${RELEASE}`);

const NOTES_PAGE = `import { requireUser } from "@/lib/auth";
import { prisma } from "@/lib/platform/prisma";
import ms from "ms";

export default async function Notes() {
  const { id } = await requireUser();
  const user = await prisma().user.findUniqueOrThrow({ where: { id }, include: { notes: true } });
  return <h1>{user.notes[0]?.text} for {ms(60_000)}</h1>;
}
`;

function customise(project) {
  const edit = (path, before, after) => {
    const text = readFileSync(join(project, path), "utf8");
    expect(text).toMatch(before);
    writeFiles(project, { [path]: text.replace(before, after) });
  };
  edit("prisma/schema.prisma", /^model User \{\n/m, "$&  notes Note[]\n");
  edit(
    "prisma/schema.prisma",
    /$/,
    "\nmodel Note {\n  text String @id\n  userId String @db.Uuid\n  user User @relation(fields: [userId], references: [id])\n}\n",
  );
  edit("package.json", /"dependencies": \{/, '$&"ms": "2.1.3", "@types/ms": "2.1.0",');
  edit("app/globals.css", /--accent: #0b6b61/, "--accent: #4f46e5");
  edit("lib/i18n/en/common.ts", /continue: "Continue"/, 'continue: "Onwards"');
  edit("app/forbidden/page.tsx", /^export default/m, "// Edited.\n$&");
  writeFiles(project, {
    "app/page.tsx": "export default function Home() {\n  return <h1>Ours</h1>;\n}\n",
    "app/account/notes/page.tsx": NOTES_PAGE,
    // Dated after every migration of Postern's.
    "prisma/migrations/20990101000000_notes/migration.sql":
      'CREATE TABLE "Note" (text text PRIMARY KEY, "userId" uuid NOT NULL REFERENCES users);',
  });
}

test("an edited project of 0.1.0 upgrades, builds, keeps its data and signs in", async ({ page }) => {
  test.setTimeout(900_000);
  const folder = mkdtempSync(join(tmpdir(), "postern-old-"));
  const [release, project] = [join(folder, "release"), join(folder, "acme")];
  const [database, sink] = [await createDatabase(), await startSmtpSink()];
  let server;
  try {
    mkdirSync(release);
    await run(".", ["sh", "-c", `git archive ${RELEASE} | tar -x -C "$0"`, release]);
    await run(".", [process.execPath, join(release, "scripts/postern.mjs"), "create", project]);
    customise(project);
    await commitAll(project);
    await shareInstall(project);

    await migrate(database.url, join(project, "prisma/migrations"));
    const [{ tables }, email] = [RELEASES[0].stored, "password@example.com"];
    await runSql(database.url, "INSERT INTO users SELECT * FROM json_populate_recordset(NULL::users, $1)", [
      JSON.stringify(tables.users),
    ]);
    await runSql(database.url, `INSERT INTO "Note" SELECT 'Kept', id FROM users WHERE email = $1`, [email]);

    const { stdout } = await run(project, [
      process.execPath,
      resolve("scripts/postern.mjs"),
      "upgrade",
      "--from",
      release,
    ]);
    expect([...stdout.split("need a look")[1].matchAll(/^  (\S+):/gm)].map(([, path]) => path)).toEqual([
      "app/page.tsx",
    ]);
    expect(
      readFileSync(join(project, "app/(postern)/postern/[locale]/forbidden/page.tsx"), "utf8"),
    ).toContain("// Edited.");
    expect(readFileSync(join(project, "lib/i18n/en/common.ts"), "utf8")).toContain("Onwards");
    expect(existsSync(join(project, "npm-shrinkwrap.json"))).toBe(false);

    const built = await run(project, ["npm", "run", "build"]);
    expect(built.stdout + built.stderr).not.toContain("type errors");
    server = await startServer({ DATABASE_URL: database.url, ...sink.env }, { cwd: project });
    await page.goto(server.origin);
    await expect(heading(page)).toHaveText("Ours");
    await open(page, `${server.origin}/sign-in/password?callbackUrl=/account/notes`);
    await expect(page.getByRole("button", { name: "Sign in", exact: true })).toHaveCSS(
      "background-color",
      "rgb(79, 70, 229)",
    );
    await fill(page, { "Email address": email, Password: PASSWORD });
    await press(page, "Sign in");
    await expect(heading(page)).toHaveText("Kept for 1m");
  } finally {
    await Promise.all([server?.stop(), sink.stop()]);
    await database.stop();
    rmSync(folder, { recursive: true, force: true });
  }
});
