"use client";

import { useSelectedLayoutSegments } from "next/navigation";
import { useEffect, useState, type ComponentProps, type ReactNode } from "react";

/** `<html>`, for the root layout. On Postern's pages it has the reader's language in place of `lang`. */
export function Document({ lang, children, ...html }: ComponentProps<"html">): ReactNode {
  const [group, , segment] = useSelectedLayoutSegments();
  // The proxy names the language by its tag, with `_rtl` after one that is written from right to left.
  const [locale, dir] = (group === "(postern)" && segment?.split("_")) || [];

  // A content security policy lasts as long as its document. So going between Postern's pages and yours loads a new one.
  const [loadedAsPostern] = useState(Boolean(locale));
  const crossed = loadedAsPostern !== Boolean(locale);
  useEffect(() => void (crossed && window.location.reload()), [crossed]);

  return (
    <html lang={lang} {...html} {...(locale && { lang: locale, dir })}>
      {crossed ? <body /> : children}
    </html>
  );
}
