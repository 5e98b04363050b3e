"use client";

import { useEffect, useState, type ReactNode } from "react";

/** It has no value while the file is still on its way. */
export function Progress({ label }: { label: string }): ReactNode {
  const [percent, setPercent] = useState(0);
  useEffect(() => {
    async function ask(): Promise<void> {
      const response = await fetch("/api/admin/import-progress").catch(() => undefined);
      const now = response?.ok ? ((await response.json()) as { percent: number }).percent : 0;
      setPercent((before) => Math.max(before, now));
    }
    const timer = setInterval(() => void ask(), 700);
    return () => clearInterval(timer);
  }, []);
  return <progress aria-label={label} max={100} value={percent || undefined} className="progress" />;
}
