"use client";

import { useEffect, useState, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

const FIRST_CHECK_MS = 1_500;
const CHECK_EVERY_MS = 4_000;
/** Most mail has gone by the first check. The later ones only wait for a bounce. */
const WHILE_WELL_MS = 10_000;
const MAX_CHECKS = 150;

interface Delivery {
  channel: string;
  undeliverable?: boolean;
}

interface DeliveryNoticeProps {
  url: string;
  initial: Delivery;
  /** Seconds that the code has left. */
  expiresIn: number | null;
  texts: Record<"delayed" | "expired" | "undeliverable", string>;
}

/** The first attempt is made after the page is answered, so the page asks how it went. */
export function DeliveryNotice({ url, initial, expiresIn, texts }: DeliveryNoticeProps): ReactNode {
  const [{ channel, undeliverable }, setLatest] = useState(initial);
  const [expired, setExpired] = useState(expiresIn === 0);

  useEffect(() => {
    if (!expiresIn) return;
    const timer = setTimeout(() => setExpired(true), expiresIn * 1000);
    return () => clearTimeout(timer);
  }, [expiresIn]);

  // It stops with the code, and so keeps saying what became of that one.
  useEffect(() => {
    if (expired) return;
    let checks = 0;
    let timer = setTimeout(check, FIRST_CHECK_MS);
    async function check(): Promise<void> {
      if (++checks < MAX_CHECKS)
        timer = setTimeout(check, channel === "smtp" ? WHILE_WELL_MS : CHECK_EVERY_MS);
      const response = await fetch(url).catch(() => undefined);
      if (response?.ok) setLatest((await response.json()) as Delivery);
    }
    return () => clearTimeout(timer);
  }, [url, expired, channel]);

  if (undeliverable) return <Notice tone="warning">{texts.undeliverable}</Notice>;
  return (
    channel === "smtp_failed" && <Notice tone="warning">{expired ? texts.expired : texts.delayed}</Notice>
  );
}
