// `npm start` never runs on Vercel, so the checks and migrations that it makes are made here.
import { env } from "@/lib/platform/env";
import { migrate } from "@/lib/platform/migrate";
import { exitWith } from "./support/exit";

try {
  for (const name of await migrate(env().migrationUrl)) console.log(`Applied the migration ${name}.`);
} catch (error) {
  exitWith(error);
}
await import("./build");
