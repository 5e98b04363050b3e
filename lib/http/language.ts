import Negotiator from "negotiator";
import { DEFAULT_LOCALE, matchLocale, type Locale } from "@/lib/i18n/locales";
import { memoise } from "@/lib/memoise";

export const LOCALE_COOKIE = "postern.locale";

const browserLocale = memoise((header) =>
  new Negotiator({ headers: { "accept-language": header } }).languages().map(matchLocale).find(Boolean),
);

/** The person's own choice, then their browser's. */
export function chooseLocale(chosen: string | undefined, acceptLanguage: string | null): Locale {
  return matchLocale(chosen) ?? browserLocale(acceptLanguage?.slice(0, 200) ?? "") ?? DEFAULT_LOCALE;
}
