"use client";

import { useEffect, useState, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

const FIRST_CHECK_MS = 1_500;
const CHECK_EVERY_MS = 4_000;
const MAX_CHECKS = 150;

/** The first attempt is made after the page is answered, so the page asks how it went. */
export function DeliveryNotice({ delayed, text }: { delayed: boolean; text: string }): ReactNode {
  const [latest, setLatest] = useState<boolean>();
  useEffect(() => {
    let checks = 0;
    let timer = setTimeout(check, FIRST_CHECK_MS);
    async function check(): Promise<void> {
      if (++checks < MAX_CHECKS) timer = setTimeout(check, CHECK_EVERY_MS);
      const response = await fetch("/auth/delivery").catch(() => undefined);
      if (response?.ok) setLatest(((await response.json()) as { channel: string }).channel === "smtp_failed");
    }
    return () => clearTimeout(timer);
  }, []);
  return (latest ?? delayed) ? <Notice tone="warning">{text}</Notice> : null;
}
