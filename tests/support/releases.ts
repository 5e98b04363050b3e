import { readdirSync, readFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(`tests/releases/${path}`, "utf8"));

/** What each release stored and documented, as recorded by its own code. */
export const RELEASES = readdirSync("tests/releases").map((version) => ({
  version,
  stored: read(`${version}/stored.json`),
  openApi: read(`${version}/openapi.json`),
}));
