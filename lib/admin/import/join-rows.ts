// Some products give a person in two files, such as Auth0 with its profiles and its hashes.
import { asEmail } from "@/lib/contracts/parsers/email";
import type { RawRow } from "./cells";

/** Auth0 writes an id with its connection in one file, and without in the other. */
const idOf = ({ cells }: RawRow): string | undefined => cells.id?.replace(/^auth0\|/, "");

/**
 * One row for each person, with every file's facts. Where two files give the same fact the first counts, and one ban is
 * enough. Unrelated files may share an id such as 1, so an id joins only where one of the rows has no address.
 */
export async function joinRows(files: AsyncIterable<RawRow>[]): Promise<RawRow[]> {
  const rows: RawRow[] = [];
  const [byAddress, byId] = [new Map<string | undefined, RawRow>(), new Map<string | undefined, RawRow>()];
  for (const file of files) {
    const taken = new Set<RawRow>();
    for await (const row of file) {
      const [email, id] = [asEmail(row.cells.email), idOf(row)];
      const sameId = byId.get(id);
      const earlier = byAddress.get(email) ?? (email && sameId?.cells.email ? undefined : sameId);
      const kept = earlier && !taken.has(earlier) ? earlier : row;
      if (kept === row) rows.push(row);
      // A row that cannot be read may have held a ban, so the person is skipped.
      else
        Object.assign(kept, { cells: { ...row.cells, ...kept.cells }, problem: kept.problem ?? row.problem });
      taken.add(kept);
      if (email && !byAddress.has(email)) byAddress.set(email, kept);
      if (id) byId.set(id, kept);
    }
  }
  return rows;
}
