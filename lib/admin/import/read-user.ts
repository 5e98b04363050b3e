import { z } from "zod";
import { config } from "@/lib/contracts/config";
import type { ImportProblem } from "@/lib/contracts/import";
import { asEmail, parseEmail } from "@/lib/contracts/parsers/email";
import { name as nameField } from "@/lib/contracts/parsers/fields";
import { profileFields, withProfileChanges, type StoredProfile } from "@/lib/contracts/profile";
import { DEFAULT_LOCALE, matchLocale } from "@/lib/i18n/locales";
import type { ProblemKey } from "@/lib/i18n/messages";
import { env } from "@/lib/platform/env";
import { judgeHash } from "@/lib/users/hash-formats";
import { newUser, type User } from "@/lib/users/user";
import type { Cells } from "./columns";
import { readTime } from "./read-time";

/** A message's key. It never carries a cell's text, which could be a password. */
export type SkipReason = `importing.problem.${ImportProblem}` | `problems.${ProblemKey}`;

const base64url = z.string().regex(/^[\w-]+$/);

export const exportedPasskeys = z.array(
  z.object({
    id: base64url,
    name: nameField,
    publicKey: base64url,
    counter: z.int().min(0),
    transports: z.array(z.string().regex(/^[\w-]+$/)),
    createdAt: z.coerce.date(),
  }),
);

export interface ImportedUser {
  user: User;
  passkeys: z.output<typeof exportedPasskeys>;
}

const BLANK = /^(|null|\\N)$/i;
const YES = /^(true|t|yes|y|1|ja|sann)$/i;
const NO = /^(false|f|no|n|0|nei|usann)$/i;

/** When a yes-or-no fact became true; null if it is not; undefined if the cell does not say. */
function parseSince(text: string | undefined, now: Date): Date | null | undefined {
  if (!text || NO.test(text)) return null;
  // A spreadsheet rewrites dates in its own way. Which day it means may be lost, but not that there is one.
  return (
    readTime(text) ?? (YES.test(text) || /^\d{1,4}[./-]\d{1,2}[./-]\d{1,4}\b/.test(text) ? now : undefined)
  );
}

function parseBan(text: string | undefined, now: Date): Date | null | undefined {
  if (!text) return null;
  const until = /^infinity$/i.test(text) ? Infinity : readTime(text);
  if (until === undefined) return undefined;
  return Number(until) > Number(now) ? now : null;
}

function parsePasskeys(text = "[]"): ImportedUser["passkeys"] | undefined {
  try {
    return exportedPasskeys.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function readProfile(cells: Cells, now: Date): StoredProfile | undefined {
  let profile: StoredProfile = {};
  for (const [name, { type }] of profileFields()) {
    const text = cells[`profile.${name}`];
    const tickedAt = type === "checkbox" ? parseSince(text, now) : now;
    if (tickedAt === undefined) return undefined;
    if (!text || !tickedAt) continue;
    const changed = withProfileChanges(profile, { [name]: type === "checkbox" || text }, tickedAt, {
      mayEmpty: true,
    });
    if (!changed.ok) return undefined;
    profile = changed.value;
  }
  return profile;
}

export function readUser(row: Cells, now: Date): ImportedUser | SkipReason {
  const cells: Cells = Object.fromEntries(
    Object.entries(row).filter(([, text]) => text && !BLANK.test(text)),
  );
  if (!cells.email) return "importing.problem.noAddress";
  const address = parseEmail(cells.email);
  if ("problem" in address) return `problems.${address.problem}`;
  const { email } = address;
  if (cells.deleted) return "importing.problem.deleted";

  const hash = cells.hash ? judgeHash(cells.hash) : "usable";
  if (hash !== "usable")
    return hash === "unknown" ? "importing.problem.unknownHash" : "importing.problem.costlyHash";
  const fullName = cells.name ?? [cells.firstName, cells.lastName].filter(Boolean).join(" ");
  const name = nameField.safeParse(fullName.replace(/\s*[\n\t]\s*/g, " ")).data;
  if (name === undefined) return "importing.problem.badName";

  const listed = cells.verifiedAddresses?.split(/[|,;\s"[\]]+/).some((other) => asEmail(other) === email);
  const verifiedAt = listed ? now : parseSince(cells.verified, now);
  if (verifiedAt === undefined) return "importing.problem.unclearVerified";
  const [disabled, banned] = [parseSince(cells.disabled, now), parseBan(cells.bannedUntil, now)];
  if (disabled === undefined || banned === undefined) return "importing.problem.unclearDisabled";
  const [secondFactorAt, passkeys] = [parseSince(cells.secondFactor, now), parsePasskeys(cells.passkeys)];
  const backupCodes = z.array(base64url).safeParse(cells.backupCodes?.split(" ") ?? []).data;
  if (secondFactorAt === undefined || !passkeys || !backupCodes) return "importing.problem.badFactors";
  const [createdAt, lastSignInAt] = [cells.created, cells.lastSignIn].map((text) =>
    text ? readTime(text) : null,
  );
  if (createdAt === undefined || lastSignInAt === undefined) return "importing.problem.unclearDate";
  const profile = readProfile(cells, now);
  if (!profile) return "importing.problem.badProfile";

  // Verified, an address in ADMIN_EMAILS would become an admin on the strength of a password from this file.
  const trusted = verifiedAt !== null && !env().adminEmails.includes(email);
  const fresh = newUser(email, matchLocale(cells.locale) ?? DEFAULT_LOCALE, createdAt ?? now);
  const user: User = {
    ...fresh,
    id: z.uuid().safeParse(cells.id?.toLowerCase()).data ?? fresh.id,
    // Auth0 fills an empty name with the address.
    name: name && asEmail(name) !== email ? name : null,
    // Only the config's own roles: a file never makes an admin.
    role: config().roles.find((role) => role.toLowerCase() === cells.role?.toLowerCase()) ?? "user",
    profile,
    passwordHash: cells.hash ?? null,
    verifiedAt: trusted ? verifiedAt : null,
    disabledAt: disabled ?? banned,
    lastSignInAt,
    secondFactorAt,
    backupCodes,
    importedAt: now,
  };
  return { user, passkeys: trusted ? passkeys : [] };
}
