// Runs Vercel's own builder on the project in the working directory, and lays out what it emits in the folder given.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import buildUtils from "@vercel/build-utils";
import builder from "@vercel/next";

const [workPath, out] = [process.cwd(), process.argv[2]];
const { buildCommand } = JSON.parse(readFileSync("vercel.json", "utf8"));
const { routes, output } = await builder.build({
  files: await buildUtils.glob("package.json", workPath),
  entrypoint: "package.json",
  workPath,
  repoRootPath: workPath,
  config: { installCommand: "", buildCommand, zeroConfig: true },
  meta: { skipDownload: true },
});

const functions = [];
const targets = {};
async function layOutFunction(lambda) {
  if (!functions.includes(lambda))
    await buildUtils.download(lambda.files, join(out, `function${functions.push(lambda) - 1}`));
  return { function: functions.indexOf(lambda) };
}
function layOutFile(path, file, headers) {
  const saved = join(out, "static", `${path}.file`);
  mkdirSync(dirname(saved), { recursive: true });
  if (file.fsPath) cpSync(file.fsPath, saved);
  else writeFileSync(saved, file.data);
  return {
    file: saved,
    headers: { ...(file.contentType && { "content-type": file.contentType }), ...headers },
  };
}
for (const [path, entry] of Object.entries(output)) {
  const file = entry.type === "Prerender" ? entry.fallback : entry.type !== "Lambda" && entry;
  targets[`/${path.replace(/^index$/, "")}`] = file
    ? layOutFile(path, file, entry.initialHeaders)
    : await layOutFunction(entry.lambda ?? entry);
}
const launchers = functions.map(({ handler, useWebApi }, index) => ({
  path: join(out, `function${index}`, handler),
  useWebApi,
}));
writeFileSync(join(out, "deployment.json"), JSON.stringify({ routes, targets, launchers }));
