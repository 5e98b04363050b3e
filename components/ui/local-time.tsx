"use client";

import type { ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

interface LocalTimeProps {
  iso: string;
  utc: string;
  language: string;
  /** "5 minutes ago", within the last day. */
  relative?: boolean;
  /** Without the seconds. */
  short?: boolean;
}

function describe({ iso, language, relative, short }: LocalTimeProps): string {
  const minutes = Math.max(0, Math.round((Date.now() - Date.parse(iso)) / 60_000));
  if (!relative || minutes >= 24 * 60)
    return new Date(iso).toLocaleString(language, {
      dateStyle: "medium",
      timeStyle: short ? "short" : "medium",
      hourCycle: "h23",
    });
  const format = new Intl.RelativeTimeFormat(language, { numeric: "auto" });
  if (minutes === 0) return format.format(0, "second");
  return minutes < 60 ? format.format(-minutes, "minute") : format.format(-Math.round(minutes / 60), "hour");
}

export function LocalTime(props: LocalTimeProps): ReactNode {
  return (
    <time
      dateTime={props.iso}
      title={props.utc}
      translate="no"
      className="whitespace-nowrap text-muted tabular-nums"
    >
      {useHydrated() ? describe(props) : props.utc}
    </time>
  );
}
