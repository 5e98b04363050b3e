import { pipeline, Readable } from "node:stream";
import { CsvError, parse, type Info } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { unescapeCell } from "@/lib/admin/csv";
import { UnusableFile } from "@/lib/contracts/import";
import { asEmail } from "@/lib/contracts/parsers/email";
import { columnFor, type Column, type RawRow } from "./columns";

const DELIMITERS = [",", ";", "\t"];
const LINES_SEARCHED = 30;
const OPTIONS = {
  record_delimiter: "\n",
  relax_column_count: true,
  relax_quotes: true,
  max_record_size: 128 * 1024,
};

interface Layout {
  delimiter: string | string[];
  /** Where the rows begin. */
  firstLine: number;
  /** Absent for a plain list of addresses. */
  columns?: (Column | undefined)[];
}

function cellsOf(line: string, delimiter: Layout["delimiter"]): string[] {
  try {
    return parseAll(line, { ...OPTIONS, delimiter })[0] ?? [];
  } catch {
    return [];
  }
}

/** The header is the line, above any address, that names an address column and the most others. */
function findLayout(start: string): Layout {
  const lines = start
    .split("\n")
    .map((text, index) => ({ text, number: index + 1 }))
    .filter(({ text }) => /[^\s,;"]/.test(text))
    .slice(0, LINES_SEARCHED);
  const firstAddress = lines.findIndex(({ text }) => cellsOf(text, DELIMITERS).some(asEmail));
  const candidates = lines.slice(0, firstAddress < 0 ? undefined : firstAddress).flatMap(({ text, number }) =>
    DELIMITERS.map((delimiter) => {
      const headings = cellsOf(text, delimiter);
      return { delimiter, firstLine: number + 1, headings, columns: headings.map(columnFor) };
    }),
  );
  const known = ({ columns }: (typeof candidates)[number]): number => columns.filter(Boolean).length;
  const [header] = candidates
    .filter(({ columns }) => columns.includes("email"))
    .sort((a, b) => known(b) - known(a) || b.firstLine - a.firstLine || b.columns.length - a.columns.length);

  if (header) {
    const twice = header.columns.find((column, index) => column && header.columns.indexOf(column) < index);
    const [first = "", second = ""] = header.headings.filter((_, index) => header.columns[index] === twice);
    if (twice) throw new UnusableFile("twoColumns", { first, second });
    return header;
  }
  if (firstAddress < 0) throw new UnusableFile(lines.length > 0 ? "noAddresses" : "empty");
  const several = ({ text }: { text: string }): boolean =>
    cellsOf(text, DELIMITERS).filter((cell) => cell.trim()).length > 1;
  if (lines.slice(firstAddress).every(several)) throw new UnusableFile("noHeader");
  return { delimiter: DELIMITERS, firstLine: 1 };
}

async function* fromLine(text: AsyncIterable<string>, firstLine: number): AsyncGenerator<string> {
  let toSkip = firstLine - 1;
  for await (let piece of text) {
    for (; toSkip > 0 && piece.includes("\n"); toSkip--) piece = piece.slice(piece.indexOf("\n") + 1);
    if (toSkip === 0) yield piece;
  }
}

function rowOf(record: string[], line: number, columns: Layout["columns"]): RawRow {
  const filled = record.map((cell) => cell.trim());
  if (!columns) return { line, cells: { email: filled.filter(Boolean).join(",") } };
  if (filled.slice(columns.length).some(Boolean)) return { line, problem: "extraCells" };
  // Only Postern's own export has this column, and only it escapes cells.
  const read = columns.includes("backupCodes") ? unescapeCell : String;
  return {
    line,
    cells: Object.fromEntries(
      columns.flatMap((column, index) => (column ? [[column, read(filled[index] ?? "")]] : [])),
    ),
  };
}

/** A stray quotation mark swallows the rows that follow it. They show by an address where a row would have one. */
function holdsRows(cell: string, { delimiter, columns }: Layout): boolean {
  const [, ...laterLines] = cell.split("\n");
  return laterLines.some((text) => asEmail(cellsOf(text, delimiter)[columns?.indexOf("email") ?? 0]));
}

export async function* readTable(start: string, text: AsyncIterable<string>): AsyncGenerator<RawRow> {
  const layout = findLayout(start);
  const { delimiter, firstLine, columns } = layout;
  const parser = parse({ ...OPTIONS, delimiter, info: true });
  pipeline(Readable.from(fromLine(text, firstLine)), parser, () => {});
  let line = firstLine;
  try {
    for await (const { record, info } of parser as AsyncIterable<{ record: string[]; info: Info }>) {
      if (record.some((cell) => holdsRows(cell, layout))) throw new UnusableFile("openQuote", { line });
      if (record.some((cell) => cell.trim())) yield rowOf(record, line, columns);
      line = firstLine + info.lines;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The parser runs ahead of this loop, and counts the records that it finished.
    throw new UnusableFile("openQuote", { line: Math.max(line, firstLine + Number(error.records)) });
  }
}
