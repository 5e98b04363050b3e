"use client";

import { useState, type ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";

export function CopyAndPrint({
  text,
  words,
}: {
  text: string;
  words: Record<"copy" | "copied" | "print", string>;
}): ReactNode {
  const [copied, setCopied] = useState(false);
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  if (!useHydrated()) return null;
  return (
    <div className="grid grid-cols-2 gap-3">
      <button type="button" className="button button-plain" aria-live="polite" onClick={() => void copy()}>
        <span key={String(copied)}>{copied ? words.copied : words.copy}</span>
      </button>
      <button type="button" className="button button-plain" onClick={() => print()}>
        {words.print}
      </button>
    </div>
  );
}
