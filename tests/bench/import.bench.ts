import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createDatabase } from "../support/database";
import { BCRYPT_HASH } from "../support/exports";
import { SECRET, startProcess } from "../support/server";
import { printTable, timed } from "./measure";
import { onBench } from "./sides";

const PRINT_PEAK = `data:text/javascript,process.on("exit",()=>console.log("Peak",process.resourceUsage().maxRSS))`;

await onBench(async ({ postgres }) => {
  const folder = mkdtempSync(join(tmpdir(), "postern-import-"));
  const rows = [["Users", "Seconds", "Most memory, MB", ""]];
  for (const count of [10_000, 100_000, 400_000]) {
    const lines = Array.from(
      { length: count },
      (_, n) => `person${n}@example.com,Person ${n},true,${BCRYPT_HASH}\n`,
    );
    writeFileSync(join(folder, "users.csv"), `email,name,verified,password_hash\n${lines.join("")}`);
    const env = { DATABASE_URL: (await createDatabase(postgres.url)).url, AUTH_SECRET: SECRET };
    const cli = startProcess(
      process.execPath,
      ["--import", PRINT_PEAK, "scripts/run.mjs", "cli", "import", join(folder, "users.csv")],
      { env },
    );
    const seconds = (await timed(() => cli.exited)) / 1000;
    rows.push([
      count,
      seconds.toFixed(1),
      Math.round(/Peak (\d+)/.exec(cli.output)[1] / 1024),
      /Imported.*/.exec(cli.output)[0],
    ]);
  }
  rmSync(folder, { recursive: true });
  printTable(rows);
});
