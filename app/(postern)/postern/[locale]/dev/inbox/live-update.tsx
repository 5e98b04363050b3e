"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

export function LiveUpdate(): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => document.hidden || router.refresh(), 1500);
    return () => clearInterval(timer);
  }, [router]);
  return null;
}
