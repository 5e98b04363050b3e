// Works out what an upgrade changes. It writes nothing.
import { appFiles, packageSource, stylesOnPackage } from "../app-files";
import type { Changes } from "../changes";
import { NeedsHand } from "../source-edits";
import { DOCKERFILE } from "./dockerfile";
import { importsIn, inPackage, isCode, resolveImport, rewriteImports } from "./imports";
import { upgradeManifest, upgradeVercelConfig } from "./manifest";
import { type OldProject, RECORD } from "./old-project";
import { PROXY_BY_HAND, upgradeNextConfig, upgradeProxy, withMailTemplates } from "./settings";

export const SAVED = ".postern/edits";

export interface Plan {
  changes: Changes;
  /** Postern's files that the project had edited, or added to. Each is copied to `SAVED`. */
  saved: string[];
  /** Postern's files that the project had deleted. */
  deleted: string[];
  /** Imports of Postern's files that the package does not offer. */
  broken: string[];
  notes: string[];
}

/** Files of the release that are the project's own from now on. */
const YOURS = [
  /^(app\/(layout|page|not-found)\.tsx|app\/globals\.css|public\/.*|tests\/app\/.*)$/,
  /^prisma\/((app|schema)\.prisma|migrations\/migration_lock\.toml)$/,
  /^((postern|next)\.config\.ts|postcss\.config\.mjs|(package|package-lock|tsconfig|vercel)\.json|compose\.yaml)$/,
  /^\.(env\.example|gitignore|gitattributes|dockerignore|prettier.*)$/,
];
const YOURS_IF_EDITED = /^(README\.md|CHANGELOG\.md|LICENSE|instrumentation\.ts|emails\/.*)$/;

const MAIL_PARTS = ["emails/parts.tsx", "emails/react-email.ts"];
const OLD_START = /\(await import\("\.\/lib\/http\/start-up"\)\)\.startUp\(\)/;
const SCHEMA_HEADING = `// The models of Postern's tables, for relations and for reading. Delete those that you do not use.
// The tables are Postern's to change: \`postern migration\` leaves them out. Your own models go in app.prisma.`;

class Planner implements Plan {
  readonly changes: Changes = new Map([[RECORD, undefined]]);
  readonly saved: string[] = [];
  readonly deleted: string[] = [];
  readonly broken: string[] = [];
  readonly notes: string[] = [];
  /** The project's own files that stay. */
  private readonly own = new Set<string>();
  /** The project may have a lib/prisma.ts of its own. */
  private readonly prismaFile: string;

  constructor(private readonly old: OldProject) {
    this.prismaFile = old.files.has("lib/prisma.ts") ? "lib/platform/prisma.ts" : "lib/prisma.ts";
    this.sortFiles();
    this.addGlue();
    this.carryOverSettings();
    for (const path of this.own) {
      if (isCode(path)) this.edit(path, (text) => this.withNewImports(path, text));
      if (path.endsWith(".css")) this.edit(path, stylesOnPackage);
    }
    this.addDependency();
  }

  private textOf(path: string): string {
    return String(this.changes.get(path) ?? this.old.files.get(path) ?? "");
  }

  /** Edits a file if it is there. One that cannot be edited safely gets a note. */
  private edit(path: string, change: (text: string) => string): void {
    if (!this.old.files.has(path)) return;
    try {
      const [before, after] = [this.textOf(path), change(this.textOf(path))];
      if (after !== before) this.changes.set(path, after);
    } catch (error) {
      if (!(error instanceof NeedsHand))
        throw new Error(`${path}: ${(error as Error).message}`, { cause: error });
      this.notes.push(`${path}: ${error.message}`);
    }
  }

  private save(path: string): void {
    this.saved.push(path);
    this.changes.set(`${SAVED}/yours/${path}`, this.old.files.get(path));
    if (this.old.release.has(path)) this.changes.set(`${SAVED}/0.2.0/${path}`, this.old.release.get(path));
  }

  private isOwn(path: string): boolean {
    const { release, isEdited } = this.old;
    // Only the package serves pages from there now.
    if (!release.has(path)) return path !== RECORD && !path.startsWith("app/(postern)/");
    if (path.startsWith("emails/") && MAIL_PARTS.some(isEdited)) return true;
    if (path === "instrumentation.ts" && !OLD_START.test(this.textOf(path))) return false;
    return YOURS.some((pattern) => pattern.test(path)) || (YOURS_IF_EDITED.test(path) && isEdited(path));
  }

  private sortFiles(): void {
    const { release, files, isEdited } = this.old;
    for (const path of files.keys()) if (this.isOwn(path)) this.own.add(path);
    // The package offers a template's parts, but not the template.
    for (const path of [...this.own].filter(isCode)) {
      for (const specifier of importsIn(this.textOf(path))) {
        const target = resolveImport(release, path, specifier);
        if (target?.startsWith("emails/") && files.has(target) && !inPackage(target)) this.own.add(target);
      }
    }
    for (const path of files.keys()) {
      if (this.own.has(path) || path === RECORD) continue;
      this.changes.set(path, undefined);
      if (path !== "proxy.ts" && (isEdited(path) || !release.has(path))) this.save(path);
    }
    const served = [...release.keys()].filter((path) => /^app\/.+\/(page\.tsx|route\.ts)$/.test(path));
    this.deleted.push(...served.filter((path) => !files.has(path)));
  }

  private addGlue(): void {
    const { release, files } = this.old;
    const glue = new Map([...appFiles(), ["Dockerfile", DOCKERFILE]]);
    for (const [name, content] of glue) {
      const path = name === "lib/prisma.ts" ? this.prismaFile : name;
      const declined =
        YOURS.some((pattern) => pattern.test(path)) || (path === "Dockerfile" && !files.has(path));
      if (this.own.has(path) && !release.has(path))
        throw new Error(`The upgrade adds ${path}, and you have a file of that name. Rename yours.`);
      if (!this.own.has(path) && !declined) this.changes.set(path, content);
    }
  }

  private carryOverSettings(): void {
    const { release, files, isEdited } = this.old;
    const templates = [...this.own]
      .filter((path) => release.has(path) && !MAIL_PARTS.includes(path))
      .flatMap((path) => /^emails\/(.*)\.tsx$/.exec(path)?.[1] ?? []);
    if (templates.length > 0) this.edit("postern.config.ts", (text) => withMailTemplates(text, templates));
    this.edit("next.config.ts", upgradeNextConfig);
    this.edit("vercel.json", (text) => upgradeVercelConfig(text, this.notes));
    this.edit("tsconfig.json", (text) =>
      text.replace(/,\s*"@\/lib\/\*": \[\s*"\.\/lib\/\*",\s*"\.\/lib\/deprecated\/\*"\s*\]/, ""),
    );
    this.edit("instrumentation.ts", (text) =>
      text.replace(OLD_START, '(await import("postern/instrumentation")).register()'),
    );
    this.edit("prisma/schema.prisma", (text) =>
      // Postern no longer uses that column, so a later release may drop it.
      text
        .replace(/^\/\/ Postern's models.*/, SCHEMA_HEADING)
        .replace(/(^ *\/\/\/.*\r?\n)*^ *vouchedAt .*\r?\n/m, ""),
    );
    if (!isEdited("proxy.ts")) return;
    let whole = false;
    this.edit("proxy.ts", () => {
      const upgraded = upgradeProxy(String(files.get("proxy.ts")), String(release.get("proxy.ts")));
      whole = upgraded.whole;
      if (!whole) this.notes.push(`proxy.ts: ${PROXY_BY_HAND}`);
      return upgraded.text;
    });
    if (!whole) this.save("proxy.ts");
  }

  private withNewImports(path: string, text: string): string {
    return rewriteImports(text, (specifier, names) => {
      const target = resolveImport(this.old.release, path, specifier);
      if (!target || this.own.has(target) || this.changes.get(target)) return undefined;
      const moved = target === "lib/platform/prisma.ts" ? "@/lib/prisma" : inPackage(target, names);
      if (!moved) this.broken.push(`${path}: ${specifier}`);
      return moved;
    });
  }

  private addDependency(): void {
    const { source, files } = packageSource(this.textOf(".npmrc"));
    for (const [path, content] of files) this.changes.set(path, content);
    // A host installs from the tarball, so it must be in git.
    if (source.startsWith("file:"))
      this.edit(".gitignore", (text) =>
        /tgz|vendor/.test(text) ? `${text}\n!/vendor\n!/vendor/postern-*.tgz\n` : text,
      );
    const imported = [...this.own].filter(isCode).flatMap((path) => importsIn(this.textOf(path)));
    this.edit("package.json", () => upgradeManifest(this.old, { source, imported, notes: this.notes }));
    const otherTests = [...this.own].filter((path) => /^tests\/(?!app\/).*\.(spec|test)\./.test(path));
    if (otherTests.length > 0)
      this.notes.push(`\`npm test\` runs only tests/app, and so not ${otherTests.join(", ")}.`);
  }
}

export const planUpgrade = (old: OldProject): Plan => new Planner(old);
