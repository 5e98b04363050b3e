import { domainToASCII } from "node:url";
import sql, { type Sql } from "sql-template-tag";

/** A LIKE pattern that finds this text, whatever characters it has. */
export const containing = (text: string): string => `%${text.replace(/[\\%_]/g, "\\$&")}%`;

/** The condition that an address has this text in it. Domains are stored in punycode, and shown without. */
export function addressHas(text: string): Sql {
  const stored = text
    .toLowerCase()
    .replace(/[^@.]+(?=[^@]*$)/g, (label) =>
      /^[\0-\x7f]*$/.test(label) ? label : domainToASCII(label) || label,
    );
  return sql`email LIKE ANY(${[...new Set([text.toLowerCase(), stored])].map(containing)})`;
}
