// From a row's headings and texts to its facts.
import { UnusableFile, type ImportProblem } from "@/lib/contracts/import";
import { asEmail } from "@/lib/contracts/parsers/email";
import type { Column, Columns } from "./columns";

/** A row, by what its cells mean. An empty cell is left out. */
export type Cells = Partial<Record<Column, string>>;

export interface RawRow {
  line: number;
  /** Set where an import has several. */
  file?: string;
  cells: Cells;
  problem?: ImportProblem;
  /** It has fewer cells than the header, so they may have slid into the wrong columns. */
  short?: boolean;
}

/** Google Workspace writes stars for a password. */
const BLANK = /^(|null|\\N|\*{4,})$/i;
export const YES = /^(true|t|yes|y|1|ja|sann)$/i;
export const NO = /^(false|f|no|n|0|nei|usann)$/i;
const IN_USE =
  /^(active|enabled|ok|aktiv|aktivert|confirmed|unconfirmed|pending|invited|staged|provisioned|force_change_password|reset_required|password_expired)$/i;
const SWITCHED_OFF =
  /^(disabled|inactive|suspended|banned|blocked|locked|locked_out|deactivated|deprovisioned|archived|deleted|inaktiv|deaktivert|sperret)$/i;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

interface ListedAddress {
  id?: string;
  value?: string;
  address?: string;
  email_address?: string;
  verified?: boolean;
  verification?: { status?: string };
}

/** Auth0's `identifiers`, and Clerk's `email_addresses`, whose plain entries are the verified ones. */
function withListedAddresses(cells: Cells): Cells {
  const parsed = parseJson(cells.addresses ?? "");
  const entries = (Array.isArray(parsed) ? parsed : (cells.addresses?.split(/[|,;\s]+/) ?? [])) as (
    ListedAddress | string | null
  )[];
  const listed = entries.flatMap((entry) => {
    const item =
      typeof entry === "string" ? { value: entry, verified: cells.id?.startsWith("user_") } : (entry ?? {});
    const email = asEmail(String(item.value ?? item.email_address ?? item.address));
    return email
      ? { id: item.id, email, verified: item.verified === true || item.verification?.status === "verified" }
      : [];
  });
  const primary = listed.find(({ id }) => id && id === cells.primaryAddressId) ?? listed[0];
  const verified = listed.flatMap(({ email, verified: is }) => (is ? email : []));
  return {
    ...cells,
    email: cells.email ?? primary?.email,
    verifiedAddresses: [cells.verifiedAddresses, ...verified].join(" "),
  };
}

/** Any one column is enough to switch a person off. One that is not understood stops the import. */
function isSwitchedOff(column: string, text: string, heading: string, line: number): boolean {
  if (column === "unclear" && NO.test(text) && !/activ|enabled|status/i.test(heading)) return false;
  if (column !== "unclear" && (IN_USE.test(text) || (column === "enabled" && YES.test(text)))) return false;
  if (column !== "unclear" && (SWITCHED_OFF.test(text) || (column === "enabled" && NO.test(text))))
    return true;
  throw new UnusableFile("unclearStatus", { heading, line });
}

export function cellsOf(row: [heading: string, text: string][], columns: Columns, line: number): Cells {
  const filled = row.flatMap(([heading, text]) => {
    const meaning = columns.meet(heading);
    return meaning && !BLANK.test(text) ? { ...meaning, heading, text } : [];
  });
  const cells: Cells = {};
  for (const { column, text, heading } of filled.toSorted((a, b) => a.rank - b.rank)) {
    if (
      column === "enabled" ||
      column === "status" ||
      column === "unclear" ||
      (column === "disabled" && IN_USE.test(text))
    ) {
      if (isSwitchedOff(column, text, heading, line)) cells.disabled = "true";
    } else if (column !== "disabled") cells[column] ??= text;
    else if (!NO.test(text)) cells.disabled ??= SWITCHED_OFF.test(text) ? "true" : text;
  }
  return cells.addresses ? withListedAddresses(cells) : cells;
}
