import type { ImportProblem } from "@/lib/contracts/import";
import { profileFields } from "@/lib/contracts/profile";
/** The names under which Postern, Clerk, Supabase, Auth0, Better Auth and spreadsheets keep each fact. */
const NAMES = {
  email: ["email", "emails", "emailaddress", "primaryemailaddress", "mail", "epost", "epostadresse"],
  id: ["id"],
  name: ["name", "fullname", "navn"],
  firstName: ["firstname", "givenname", "fornavn"],
  lastName: ["lastname", "familyname", "etternavn"],
  locale: ["locale"],
  role: ["role"],
  verified: ["emailverified", "verified", "verifiedat", "emailconfirmedat"],
  verifiedAddresses: ["verifiedemailaddresses"],
  hash: ["passwordhash", "passworddigest", "encryptedpassword", "password"],
  disabled: ["disabled", "disabledat", "banned", "blocked"],
  bannedUntil: ["banneduntil"],
  deleted: ["deletedat"],
  created: ["createdat"],
  lastSignIn: ["lastsigninat"],
  secondFactor: ["secondfactorat"],
  backupCodes: ["backupcodedigests"],
  passkeys: ["passkeys"],
};

export type Column = keyof typeof NAMES | `profile.${string}`;

/** A row, by what its cells mean. A column that the file lacks is undefined. */
export type Cells = Partial<Record<Column, string>>;

const BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([column, names]) => names.map((name) => [name, column as Column])),
);

/** Case, spaces and punctuation do not matter: `E-mail Address` is `email_address`. */
const plain = (heading: string): string =>
  heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Cf}\p{Pd}_.:*]/gu, "");

/** A profile field's column is `profile.company`, or `company` where that names nothing else. */
export function columnFor(heading: string): Column | undefined {
  const name = plain(heading);
  const field = profileFields().find(([key]) => [plain(key), `profile${plain(key)}`].includes(name));
  return BY_NAME.get(name) ?? (field && `profile.${field[0]}`);
}

export type RawRow = { line: number } & ({ cells: Cells } | { problem: ImportProblem });
