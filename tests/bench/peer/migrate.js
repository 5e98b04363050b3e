import { getMigrations } from "better-auth/db/migration";
import { optionsWith } from "./options.js";

await (await getMigrations(optionsWith(() => {}))).runMigrations();
process.exit(0);
