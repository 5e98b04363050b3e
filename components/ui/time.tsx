import type { ReactNode } from "react";
import { pageContext } from "@/lib/http/pages/context";
import { languageOf } from "@/lib/i18n/locales";
import { describeTime } from "@/lib/i18n/translator";
import { LocalTime } from "./local-time";

/** In the reader's zone, or without JavaScript in UTC. */
export async function Time({ at, relative }: { at: Date | null; relative?: boolean }): Promise<ReactNode> {
  const { locale } = (await pageContext()).caller;
  if (!at) return null;
  const utc = describeTime(locale, at, "medium");
  return (
    <LocalTime iso={at.toISOString()} utc={utc} language={languageOf(locale).tags[0]} relative={relative} />
  );
}
