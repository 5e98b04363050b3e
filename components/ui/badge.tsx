import type { ReactNode } from "react";
import { TONES, type Tone } from "./notice";

export function Badge({ tone, children }: { tone?: Tone; children: string }): ReactNode {
  const colours = tone ? TONES[tone] : "bg-sunken text-muted";
  return (
    <span
      className={`inline-block rounded-full px-2 py-0.5 text-xs font-semibold whitespace-nowrap forced-colors:border ${colours}`}
    >
      {children}
    </span>
  );
}
