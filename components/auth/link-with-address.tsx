"use client";

import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { useFormResult } from "@/components/ui/form";

function takeAddressAlong({ currentTarget: link }: MouseEvent<HTMLAnchorElement>): void {
  const typed = document.querySelector<HTMLInputElement>("input[name=email]")?.value.trim();
  const url = new URL(link.href);
  if (typed) url.searchParams.set("email", typed);
  link.href = url.href;
}

/** A link to another way in, which takes along the address that has been typed. */
export function LinkWithAddress({ href = "", ...props }: ComponentProps<"a">): ReactNode {
  // Without JavaScript, it can know only what its form has sent.
  const sent = useFormResult().values?.email;
  const query = sent ? `${href.includes("?") ? "&" : "?"}email=${encodeURIComponent(sent)}` : "";
  return <a {...props} href={href + query} onClick={takeAddressAlong} />;
}
