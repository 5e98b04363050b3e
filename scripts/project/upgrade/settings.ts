// What the project had said by editing a file, and now says in a config. Each function throws NeedsHand if it cannot.
import { isNodesEquivalent, type Node } from "@babel/types";
import { proxyFile } from "../glue";
import { bare, type Edit, Source } from "../source-edits";

function valueOf(source: Source, object: Node, key: string): Node | undefined {
  // A spread may hold the key.
  if (object.type !== "ObjectExpression" || object.properties.some(({ type }) => type === "SpreadElement"))
    source.giveUp();
  const found = object.properties.find(
    (property) => "key" in property && source.textOf(property.key).replace(/["']/g, "") === key,
  );
  return found?.type === "ObjectProperty" ? bare(found.value) : found;
}

/** The edit that puts `value` under these keys, unless something is there. */
function setting(source: Source, object: Node, [key = "", ...deeper]: string[], value: string): Edit[] {
  const there = valueOf(source, object, key);
  if (there) return deeper.length > 0 ? setting(source, there, deeper, value) : [];
  const nested = deeper.reduceRight((inner, name) => `{ ${name}: ${inner} }`, value);
  const inside = Number(object.start) + 1;
  const indent = /^\{(\r?\n[ \t]*)/.exec(source.textOf(object))?.[1] ?? " ";
  return [[inside, inside, `${indent}${key}: ${nested},`]];
}

/** The file with these values set in the object that `callee` is given. */
function withSettings(text: string, callee: string, values: Record<string, string>, byHand: string): string {
  return Object.entries(values).reduce((before, [keys, value]) => {
    const source: Source = new Source(before, byHand);
    const [call, another] = source.find(
      (node) => node.type === "CallExpression" && source.textOf(node.callee) === callee,
    );
    const given = call?.type === "CallExpression" && !another ? call.arguments[0] : undefined;
    const [edit] = setting(source, bare(given ?? source.giveUp()), keys.split("."), value);
    return edit ? before.slice(0, edit[0]) + edit[2] + before.slice(edit[1]) : before;
  }, text);
}

/** 0.2.0 set these for the project. The package changes nothing of the kind. */
export function upgradeNextConfig(text: string): string {
  return withSettings(
    text,
    "withPostern",
    { "experimental.serverActions.bodySizeLimit": '"5mb"', poweredByHeader: "false" },
    'Unless you set it, add experimental.serverActions.bodySizeLimit: "5mb", which 0.2.0 set for you.',
  );
}

/** `names` are those of the files in emails/, such as `sign-in` or `frame`. */
export function withMailTemplates(config: string, names: string[]): string {
  const identifier = (name: string): string =>
    `${name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}Template`;
  const imports = names
    .map((name) => {
      const imported = name === "frame" ? `{ Frame as ${identifier(name)} }` : identifier(name);
      return `import ${imported} from "./emails/${name}";`;
    })
    .join("\n");
  const templates = names.filter((name) => name !== "frame").map((name) => `"${name}": ${identifier(name)}`);
  const values = {
    ...(templates.length > 0 && { "mail.templates": `{ ${templates.join(", ")} }` }),
    ...(names.includes("frame") && { "mail.frame": identifier("frame") }),
  };
  const lines = Object.entries(values).map(([key, value]) => `${key}: ${value}`);
  const byHand = ["Your mail templates are not in use until you add these:", imports, ...lines].join("\n");
  return new Source(withSettings(config, "defineConfig", values, byHand), byHand).edited([], imports);
}

/** Takes the project's own entries, which are strings, out of 0.2.0's matcher. */
function takeListedPages(source: Source): string[] {
  const [matcher] = source.find(
    (node) => node.type === "ObjectProperty" && source.textOf(node.key) === "matcher",
  );
  if (matcher?.type !== "ObjectProperty" || matcher.value.type !== "ArrayExpression") source.giveUp();
  const { elements } = matcher.value;
  matcher.value.elements = elements.filter((entry) => entry?.type !== "StringLiteral");
  return elements.flatMap((entry) =>
    entry?.type === "StringLiteral" ? entry.value.split("/:")[0] || "/" : [],
  );
}

export const PROXY_BY_HAND =
  "Your own code in it no longer runs. Put it back as the second argument of posternProxy, before you deploy.";

/** The new proxy, with the same strict pages. It is `whole` if those were the only edit. */
export function upgradeProxy(yours: string, released: string): { text: string; whole: boolean } {
  const source = new Source(yours, `${PROXY_BY_HAND} List its strict pages in \`strict\`.`);
  const strict = takeListedPages(source).map((path) => JSON.stringify(path));
  return {
    text: proxyFile(undefined, `{ protect: [], strict: [${strict.join(", ")}] }`),
    whole: isNodesEquivalent(source.program, new Source(released, "").program),
  };
}
