// prisma/schema.prisma is merged by its models and fields, since Prisma's formatter moves whole columns of text.

const BLOCK = /^(?:\/\/.*\n)*(?:model|enum|view|type|generator|datasource)\s+(\w+)\s*\{[^]*?^\}\n?/gm;

/** @param {Buffer} schema */
const blocksOf = (schema) =>
  new Map(
    [...schema.toString().replaceAll("\r\n", "\n").matchAll(BLOCK)].map(([text, name = ""]) => [name, text]),
  );

/** @param {string} [block] */
const linesOf = (block = "") =>
  block
    .split("\n")
    .map((line) => line.trim().replace(/\s+/g, " "))
    .filter((line) => line && !line.startsWith("//"));

/**
 * Postern's new schema with the lines that you added to its models. Your own models come apart, for app.prisma.
 * @param {{ yours: Buffer, base: Buffer, postern: Buffer }} sides
 */
export function mergeSchema(sides) {
  const [base, postern] = [blocksOf(sides.base), blocksOf(sides.postern)];
  let schema = sides.postern.toString();
  let ownModels = "";
  /** @type {string[]} */
  const notes = [];

  for (const [name, block] of blocksOf(sides.yours)) {
    const next = postern.get(name);
    if (!base.has(name)) {
      ownModels += `\n${block.trimEnd()}\n`;
      if (next) notes.push(`Postern now has a model named ${name} too. Rename yours, in prisma/app.prisma.`);
      continue;
    }
    const [mine, before, after] = [linesOf(block), linesOf(base.get(name)), linesOf(next)];
    const taken = new Set(after.map((line) => /^\w+/.exec(line)?.[0]).filter(Boolean));
    const added = mine.filter((line) => !before.includes(line) && !after.includes(line));
    const kept = added.filter((line) => next && !taken.has(/^\w+/.exec(line)?.[0]));
    for (const line of added.filter((other) => !kept.includes(other)))
      notes.push(`Your line "${line}" in ${name} is left out: Postern defines that itself.`);
    if (next && kept.length > 0) {
      const end = next.search(/\n+\s*@@|\n\}/);
      const lines = kept.map((line) => `\n  ${line}`).join("");
      schema = schema.replace(next, () => next.slice(0, end) + lines + next.slice(end));
    }
  }
  return { content: Buffer.from(schema), ownModels, notes };
}
