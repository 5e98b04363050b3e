export const LOCALES = ["en", "no"] as const;
export type Locale = (typeof LOCALES)[number];

export const DEFAULT_LOCALE: Locale = "en";

interface Language {
  /** In the language itself. */
  name: string;
  /** BCP 47 tags that it serves. The first goes in `<html lang>` and formats numbers and dates. */
  tags: [string, ...string[]];
}

export const LANGUAGES: Record<Locale, Language> = {
  en: { name: "English", tags: ["en"] },
  no: { name: "Norsk", tags: ["nb", "no", "nn"] },
};

export function matchLocale(tag: string | null | undefined): Locale | undefined {
  const language = tag?.trim().toLowerCase().split(/[-_]/)[0] ?? "";
  return LOCALES.find((locale) => LANGUAGES[locale].tags.includes(language));
}
