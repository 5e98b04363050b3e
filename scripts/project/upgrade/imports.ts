// Points the project's imports of Postern's files at the package.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { PACKAGE_ROOT } from "../dependency";
import type { Files } from "./old-project";

/** What stands before the path, the names in braces if there are any, and the path. */
const IMPORT = /((?:\{([^{}]*)\}\s*from|\bfrom|\bimport\s*\(?|\brequire\s*\()\s*["'])([^"'\n]+)(?=["'])/g;

export const isCode = (path: string): boolean => /\.([cm]?[jt]sx?|mdx)$/.test(path);

export const importsIn = (text: string): string[] =>
  [...text.matchAll(IMPORT)].map((found) => found[3] ?? "");

/** The file of the release that an import means, if it means one. */
export function resolveImport(release: Files, importer: string, specifier: string): string | undefined {
  if (!/^(@\/|\.)/.test(specifier)) return undefined;
  const base = specifier.startsWith("@/")
    ? specifier.slice(2)
    : posix.join(posix.dirname(importer), specifier);
  return [base, base.replace(/\.js$/, ""), base.replace(/^lib\//, "lib/deprecated/")]
    .flatMap((path) => ["", ".ts", ".tsx", ".mjs", "/index.ts"].map((ending) => path + ending))
    .find((path) => release.has(path));
}

const IN_PACKAGE: Record<string, string> = {
  "emails/frame.tsx": "postern/emails",
  "emails/parts.tsx": "postern/emails",
  "emails/react-email.ts": "postern/emails",
  "lib/http/next-config.ts": "postern/next",
  "tests/support/app.ts": "postern/testing",
};

/** Where the package has what this file of 0.2.0 had, if that is public. */
export function inPackage(path: string, names = ""): string | undefined {
  if (path === "lib/contracts/mail.ts")
    return /^\s*(type\s+)?MailProps(\s+as\s+\w+)?,?\s*$/.test(names) ? "postern/emails" : undefined;
  const component = /^(components\/(?:document|ui\/.*))\.tsx?$/.exec(path)?.[1];
  const isThere =
    component && [path, `dist/${component}.js`].some((file) => existsSync(join(PACKAGE_ROOT, file)));
  return isThere ? `postern/${component}` : IN_PACKAGE[path];
}

/** `replace` gives the new path of an import, or nothing to leave it. */
export function rewriteImports(
  text: string,
  replace: (specifier: string, names?: string) => string | undefined,
): string {
  return text.replace(
    IMPORT,
    (_, before: string, names: string | undefined, specifier: string) =>
      before + (replace(specifier, names) ?? specifier),
  );
}
