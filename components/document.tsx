"use client";

import { useSelectedLayoutSegments } from "next/navigation";
import { useEffect, useState, type ComponentProps, type ReactNode } from "react";
import { LANGUAGES, matchLocale } from "@/lib/i18n/locales";

/** `<html>`, for the root layout. On Postern's pages it has the reader's language in place of `lang`. */
export function Document({ lang, children, ...html }: ComponentProps<"html">): ReactNode {
  const [group, , segment] = useSelectedLayoutSegments();
  const locale = group === "(postern)" ? matchLocale(segment) : undefined;

  // A content security policy lasts as long as its document. So going between Postern's pages and yours loads a new one.
  const [loadedAsPostern] = useState(Boolean(locale));
  const crossed = loadedAsPostern !== Boolean(locale);
  useEffect(() => void (crossed && window.location.reload()), [crossed]);

  return (
    <html lang={locale ? LANGUAGES[locale].tags[0] : lang} {...html}>
      {crossed ? <body /> : children}
    </html>
  );
}
