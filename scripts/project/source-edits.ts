// Edits to an app's own files. Each keeps the rest of the file to the letter, or gives up and says what to add by hand.
import { parse } from "@babel/parser";
import { getBindingIdentifiers, traverseFast, type Node, type Program } from "@babel/types";

/** The file is not one that can be edited safely. The message says what to do to it. */
export class NeedsHand extends Error {}

export type Edit = [start: number, end: number, text: string];

export class Source {
  readonly program: Program;

  constructor(
    readonly text: string,
    private readonly byHand: string,
  ) {
    try {
      this.program = parse(text, { sourceType: "unambiguous", plugins: ["typescript"] }).program;
    } catch {
      throw new NeedsHand(byHand);
    }
  }

  giveUp(): never {
    throw new NeedsHand(this.byHand);
  }

  textOf({ start, end }: Node): string {
    return this.text.slice(Number(start), Number(end));
  }

  /** Whether this name appears anywhere but in a comment or a string. */
  uses(name: string): boolean {
    return this.find((node) => node.type === "Identifier" && node.name === name).length > 0;
  }

  find(test: (node: Node) => boolean): Node[] {
    const found: Node[] = [];
    traverseFast(this.program, (node) => void (test(node) && found.push(node)));
    return found;
  }

  /** The statement that exports this name, in whichever way. */
  exportOf(name: string): Node | undefined {
    return this.program.body.find((node) => {
      if (node.type === "ExportDefaultDeclaration") return name === "default";
      if (node.type !== "ExportNamedDeclaration") return false;
      if (node.declaration) return name in getBindingIdentifiers(node.declaration, false, true);
      return node.specifiers.some(({ exported }) => this.textOf(exported) === name);
    });
  }

  /** The file with these edits made, and a line of imports added after those that it has. */
  edited(edits: Edit[], imports: string, tail = ""): string {
    const last =
      this.program.body.findLast(({ type }) => type === "ImportDeclaration") ??
      this.program.directives.at(-1);
    const added: Edit = last
      ? [Number(last.end), Number(last.end), `\n${imports}`]
      : [0, 0, `${imports}\n\n`];
    const lineBreak = this.text.includes("\r\n") ? "\r\n" : "\n";
    const all: Edit[] = [...edits, added, [this.text.length, this.text.length, tail]];
    return all
      .toSorted((a, b) => b[0] - a[0])
      .reduce(
        (text, [start, end, put]) =>
          text.slice(0, start) + put.replace(/\r?\n/g, lineBreak) + text.slice(end),
        this.text,
      );
  }
}

export const replacing = ({ start, end }: Node, text: string): Edit => [Number(start), Number(end), text];

/** Without `as const`, `satisfies` and the like. */
export function bare(node: Node): Node {
  return node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression"
    ? bare(node.expression)
    : node;
}
