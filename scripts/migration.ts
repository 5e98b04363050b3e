import { writeMigration } from "./project/migration";
import { exitWith } from "./support/exit";

await writeMigration(process.argv.slice(2)).catch(exitWith);
process.exit(0);
