"use client";

import { useEffect } from "react";

export function ForgetCookie({ name }: { name: string }): null {
  useEffect(() => {
    document.cookie = `${name}=; Max-Age=0; Path=/${location.protocol === "https:" ? "; Secure" : ""}`;
  });
  return null;
}
