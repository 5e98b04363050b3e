import { UnusableFile } from "@/lib/contracts/import";
import { columnFor, type Cells, type RawRow } from "./columns";
import { detectEncoding, readText, type Source } from "./decode";
import { readTable } from "./read-table";

const START_LENGTH = 64 * 1024;
const MAX_LINE_LENGTH = 1024 * 1024;
/** An array cannot be read a piece at a time. */
const MAX_ARRAY_BYTES = 16 * 1024 * 1024;

function rowOf(value: unknown, line: number): RawRow {
  if (!value || typeof value !== "object" || Array.isArray(value)) return { line, problem: "notJson" };
  const cells: Cells = {};
  for (const [key, cell] of Object.entries(value)) {
    const column = columnFor(key);
    if (column)
      cells[column] ||= typeof cell === "object" ? (cell ? JSON.stringify(cell) : "") : String(cell).trim();
  }
  return { line, cells };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function* readJsonLines(text: AsyncIterable<string>): AsyncGenerator<RawRow> {
  let [rest, line] = ["", 0];
  for await (const piece of text) {
    const lines = (rest + piece).split("\n");
    rest = lines.pop() ?? "";
    for (const json of lines) if (++line && json.trim()) yield rowOf(parseJson(json), line);
    if (rest.length > MAX_LINE_LENGTH) throw new UnusableFile("brokenJson");
  }
  if (rest.trim()) yield rowOf(parseJson(rest), line + 1);
}

async function gather(text: AsyncIterable<string>, length = Infinity): Promise<string> {
  let all = "";
  for await (const piece of text) if ((all += piece).length >= length) break;
  return all;
}

/** The rows of a CSV file, a plain list, JSON Lines or a JSON array, where an entry's place stands for its line. */
export async function* readRows(source: Source, onRead: (bytes: number) => void): AsyncGenerator<RawRow> {
  const encoding = await detectEncoding(source);
  const start = await gather(readText(source, encoding), START_LENGTH);
  const text = readText(source, encoding, onRead);
  if (/^\s*\{\s*\n/.test(start)) throw new UnusableFile("brokenJson");
  if (/^\s*\{/.test(start)) return yield* readJsonLines(text);
  if (!/^\s*\[\s*[{\]]/.test(start)) return yield* readTable(start, text);

  if (source.size > MAX_ARRAY_BYTES)
    throw new UnusableFile("tooLarge", { megabytes: MAX_ARRAY_BYTES / 1024 ** 2 });
  const entries = parseJson(await gather(text));
  if (!Array.isArray(entries)) throw new UnusableFile("brokenJson");
  yield* entries.map((entry, index) => rowOf(entry, index + 1));
}
