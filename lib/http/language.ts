import Negotiator from "negotiator";
import { DEFAULT_LOCALE, matchLocale, type Locale } from "@/lib/i18n/locales";

export const LOCALE_COOKIE = "postern.locale";

/** The person's own choice, then their browser's. */
export function chooseLocale(chosen: string | undefined, acceptLanguage: string | null): Locale {
  const tags = acceptLanguage
    ? new Negotiator({ headers: { "accept-language": acceptLanguage } }).languages()
    : [];
  return [chosen, ...tags].map(matchLocale).find(Boolean) ?? DEFAULT_LOCALE;
}
