// package.json and vercel.json: what was Postern's goes, and what the project added or uses stays.
import { byName, DEPENDENCIES, DEV_DEPENDENCIES, SCRIPTS, toJson } from "../app-files";
import type { OldProject } from "./old-project";

type Section = "scripts" | "overrides" | "dependencies" | "devDependencies";
type Entries = Record<string, string>;
type Manifest = Partial<Record<Section, Entries>>;

/** 0.2.0's own scripts, which are gone. */
const OLD_SCRIPTS = /scripts\/(run|install)\.mjs|npm run (vercel-build|bench)/;

const NEW_SCRIPTS = { ...SCRIPTS, check: "postern generate && next typegen && tsc" };

/** The project's .prettierrc.json and `npm run format` need these. */
const FORMATTER = ["prettier", "prettier-plugin-tailwindcss"];

const filter = (entries: Entries = {}, keep: (name: string, value: string) => boolean): Entries =>
  Object.fromEntries(Object.entries(entries).filter(([name, value]) => keep(name, value)));

/** `imported` has the paths that the project's remaining files import. */
export function upgradeManifest(
  { release, files }: OldProject,
  { source, imported, notes }: { source: string; imported: string[]; notes: string[] },
): string {
  const [old, yours] = [release, files].map((all) => JSON.parse(String(all.get("package.json"))) as Manifest);
  const isYours = (section: Section, name: string): boolean =>
    old?.[section]?.[name] !== yours?.[section]?.[name];

  const ownScripts = filter(yours?.scripts, (name, command) => {
    if (isYours("scripts", name) && OLD_SCRIPTS.test(command))
      notes.push(
        `package.json: your script "${name}" ran one of 0.2.0's, and is replaced or gone: ${command}`,
      );
    if (/\b(eslint|vitest)\b/.test(command))
      notes.push(`package.json: your script "${name}" needs a config of its own, since Postern's is gone.`);
    return !OLD_SCRIPTS.test(command);
  });
  const scripts: Entries = { ...NEW_SCRIPTS, ...ownScripts };
  for (const name of ["predev", "prebuild", "pretest"] as const)
    if (ownScripts[name]) scripts[name] = `${SCRIPTS[name]} && ${ownScripts[name]}`;

  const used = new Set([
    ...FORMATTER,
    ...imported.map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)?.[0]),
    ...Object.values(ownScripts).flatMap((command) => command.split(/\s+/)),
  ]);
  const kept = (section: Section): Entries =>
    filter(yours?.[section], (name) => isYours(section, name) || used.has(name.replace(/^@types\//, "")));
  /** A version that the project chose wins, and so does the section that it chose. */
  const merged = (section: Section, other: Section, needed: Entries): Entries => ({
    ...kept(section),
    ...filter(needed, (name) => !(kept(section)[name] && isYours(section, name)) && !kept(other)[name]),
  });
  const dependencies = byName({
    ...merged("dependencies", "devDependencies", DEPENDENCIES),
    postern: source,
  });
  const devDependencies = byName(merged("devDependencies", "dependencies", DEV_DEPENDENCIES));
  // "$name" means the version of a dependency, and npm refuses it for one that is gone.
  const overrides = filter(yours?.overrides, (name) => isYours("overrides", name) || name in dependencies);

  return toJson({
    ...yours,
    scripts,
    overrides: Object.keys(overrides).length > 0 ? overrides : undefined,
    dependencies,
    devDependencies,
    postern: { wholeSite: true, sharedSchema: true, dataFolder: ".data", migrations: "prisma/migrations" },
  });
}

export function upgradeVercelConfig(text: string, notes: string[]): string {
  const config = JSON.parse(text) as Record<string, string | undefined>;
  for (const key of ["installCommand", "buildCommand"]) {
    const command = config[key]
      ?.replace("node scripts/install.mjs", "npm install")
      .replace("npm run vercel-build", "npm run build");
    if (command && OLD_SCRIPTS.test(command)) notes.push(`vercel.json: ${key} runs one of 0.2.0's scripts.`);
    config[key] = command === "npm install" || command === "npm run build" ? undefined : command;
  }
  return toJson(config);
}
