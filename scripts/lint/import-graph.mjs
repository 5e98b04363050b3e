// Two lint rules that follow imports to their files. Type imports count like any other.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** @param {string} base */
const fileAt = (base) => [".ts", ".tsx", "/index.ts"].map((ending) => base + ending).find(existsSync);

/** @param {string} from @param {string} source */
function resolveImport(from, source) {
  // The config is loaded at start, and only its type is imported.
  if (source.startsWith("@/prisma/") || source === "@/postern.config") return undefined;
  if (source.startsWith("@/")) return fileAt(resolve(source.slice(2)));
  return source.startsWith(".") ? fileAt(resolve(dirname(from), source)) : undefined;
}

/** @type {Map<string, { changedAt: number, files: string[] }>} */
const known = new Map();

/** @param {string} file */
function importsOf(file) {
  const changedAt = statSync(file).mtimeMs;
  if (known.get(file)?.changedAt !== changedAt) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
    known.set(file, {
      changedAt,
      files: importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []),
    });
  }
  return known.get(file)?.files ?? [];
}

/** @param {string} from @param {string} to @param {Set<string>} seen @returns {string[] | undefined} */
function pathBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = pathBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/**
 * @param {(file: string, source: string) => string | undefined} complain
 * @returns {import("eslint").Rule.RuleModule}
 */
const ruleOnImports = (complain) => ({
  create: (context) => ({
    /** @param {import("estree").Literal} node */
    ":matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration) > Literal.source"(
      node,
    ) {
      const message = complain(context.filename, String(node.value));
      if (message) context.report({ node, message });
    },
  }),
});

export const importGraph = {
  rules: {
    "no-cycle": ruleOnImports((file, source) => {
      const target = resolveImport(file, source);
      const cycle = target && pathBetween(target, file, new Set());
      return cycle && `This makes a cycle: ${cycle.map((path) => relative(".", path)).join(" → ")}.`;
    }),
    "no-deprecated": ruleOnImports((_file, source) => {
      const old =
        source.startsWith("@/lib/") && fileAt(resolve("lib/deprecated", source.slice("@/lib/".length)));
      return old || source.startsWith("@/lib/deprecated/")
        ? "This path is kept only for projects made by 0.1.0."
        : undefined;
    }),
  },
};
