import { displayEmail } from "@/lib/contracts/parsers/email";
import { languageOf } from "@/lib/i18n/locales";
import type { Translator } from "@/lib/i18n/translator";
import type { User } from "@/lib/users/user";

/** A dry run's first users as a table, with its header first. */
export function previewTable(t: Translator, users: User[]): string[][] {
  const yesOrNo = (value: unknown): string => t(value ? "admin.yes" : "admin.no");
  const header = (["email", "name", "verified", "disabled", "hash", "locale"] as const).map((name) =>
    t(`importing.meanings.${name}`),
  );
  const rows = users.map(({ email, name, verifiedAt, disabledAt, passwordHash, locale }) => [
    displayEmail(email),
    name ?? "",
    ...[verifiedAt, disabledAt, passwordHash].map(yesOrNo),
    languageOf(locale).name,
  ]);
  return rows.length > 0 ? [header, ...rows] : [];
}
