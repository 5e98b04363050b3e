"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Draws the page again when its reader comes back to the tab, and while a wait runs down. */
export function KeepCurrent({ waitSeconds }: { waitSeconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    // A refresh that fails would load the browser's own error page.
    const refresh = (): unknown =>
      document.hidden ||
      fetch("/auth/delivery").then(
        ({ ok }) => ok && router.refresh(),
        () => {},
      );
    const timer = waitSeconds > 0 ? setInterval(refresh, Math.min(waitSeconds, 60) * 1000) : undefined;
    document.addEventListener("visibilitychange", refresh);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", refresh);
    };
  }, [router, waitSeconds]);
  return null;
}
