import { domainToASCII } from "node:url";
import sql, { type Sql } from "sql-template-tag";
import { addressesLike, summedUntil } from "@/lib/audit/summaries";
import { query } from "@/lib/platform/db";

const MAX_RECENT = 200;

/** A LIKE pattern that finds this text, whatever characters it has. */
export const containing = (text: string): string => `%${text.replace(/[\\%_]/g, "\\$&")}%`;

/** Domains are stored in punycode, and shown without. */
function spellingsOf(text: string): string[] {
  const stored = text
    .toLowerCase()
    .replace(/[^@.]+(?=[^@]*$)/g, (label) =>
      /^[\0-\x7f]*$/.test(label) ? label : domainToASCII(label) || label,
    );
  return [...new Set([text.toLowerCase(), stored])];
}

/** The condition that an address has this text in it. */
export function addressHas(text: string): Sql {
  return sql`email LIKE ANY(${spellingsOf(text).map(containing)})`;
}

/** The same for the activity log, where a rare text would mean reading every row. */
export async function loggedAddressHas(text: string): Promise<Sql> {
  const since = await summedUntil("event_days");
  const known = await addressesLike(spellingsOf(text), addressHas(text));
  if (!known) return addressHas(text);
  const recent = await query<{ email: string }>(
    sql`SELECT DISTINCT email FROM events WHERE created_at >= ${since} AND ${addressHas(text)} LIMIT ${MAX_RECENT}`,
  );
  if (recent.length === MAX_RECENT) return addressHas(text);
  // The more rows PostgreSQL expects of an array, the sooner it reads the whole log instead. It counts a double twice.
  const addresses = [...new Set([...known, ...recent.map(({ email }) => email)])];
  return addresses.length === 1 ? sql`email = ${addresses[0]}` : sql`email = ANY(${addresses})`;
}
