// The source imports by `@/` and without endings, which only this repository's tools understand.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { CONFIG_ALIAS } from "@/lib/http/package/with-postern";

function resolved(specifier: string, file: string, root: string): string {
  if (specifier === "@/postern.config") return CONFIG_ALIAS;
  if (!/^(@\/|\.)/.test(specifier)) return specifier;
  const base = specifier.startsWith("@/") ? join(root, specifier.slice(2)) : join(dirname(file), specifier);
  const target = [`${base}.js`, join(base, "index.js"), base.replace(/\.ts$/, ".js")].find((path) =>
    existsSync(path),
  );
  if (!target) throw new Error(`${file} imports ${specifier}, which is not in the package`);
  return relative(dirname(file), target)
    .replaceAll("\\", "/")
    .replace(/^(?!\.\.\/)/, "./");
}

/** Makes every import in a folder of compiled files one that Node can follow. */
export function resolveImports(root: string): void {
  const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(js|d\.ts)$/.test(name),
  );
  for (const file of names.map((name) => join(root, name))) {
    let text = readFileSync(file, "utf8");
    // From the last, so that the earlier positions stay true. A position is that of the opening quotation mark.
    for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.toSorted((a, b) => b.pos - a.pos))
      text = text.slice(0, pos + 1) + resolved(fileName, file, root) + text.slice(pos + 1 + fileName.length);
    writeFileSync(file, text);
  }
}
