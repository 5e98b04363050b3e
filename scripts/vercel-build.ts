// `npm start` never runs on Vercel, so the checks and migrations that it makes are made here.
import { translator } from "@/lib/i18n/translator";
import { transportNames } from "@/lib/mail/transport-names";
import { connectTo } from "@/lib/platform/connect";
import { env } from "@/lib/platform/env";
import { misreadVariables } from "@/lib/platform/env-files";
import { EnvReader } from "@/lib/platform/env-reader";
import { migrate } from "@/lib/platform/migrate";
import { build, checkTypes, warnLoudly } from "./support/build";
import { loadProjectConfig } from "./support/config";
import { exitWith } from "./support/exit";
import { loadEnvironmentFiles } from "./support/local-environment";

async function run(): Promise<void> {
  loadEnvironmentFiles("production");
  for (const warning of misreadVariables()) warnLoudly(warning);
  await loadProjectConfig();
  const { migrationDatabase, originIsVercels } = env();
  await (await connectTo(migrationDatabase)).end();

  if (!(await checkTypes()) && !new EnvReader(process.env).flag("POSTERN_IGNORE_TYPE_ERRORS", false))
    exitWith("Mend the type errors above, or set POSTERN_IGNORE_TYPE_ERRORS=1 to deploy with them.");
  await build();
  // Last, so that a build that fails leaves the database as the live deployment knows it.
  for (const name of await migrate(migrationDatabase)) console.log(`Applied the migration ${name}.`);

  if (originIsVercels) warnLoudly(translator("en")("overview.mistake.guessedUrl"));
  if (transportNames()[0] === "none")
    warnLoudly(
      "This deployment cannot send mail, so nobody can sign in by code. Set SMTP_HOST, and deploy again.",
    );
}

await run().catch(exitWith);
