// npm never packs a lockfile. Under this name it does, so `postern create` gives the versions that were tested.
import { copyFileSync } from "node:fs";

copyFileSync("package-lock.json", "scripts/project/lockfile.json");
