"use client";

import type { ComponentProps, MouseEvent, ReactNode } from "react";

function takeAddressAlong({ currentTarget: link }: MouseEvent<HTMLAnchorElement>): void {
  const typed = document.querySelector<HTMLInputElement>("input[name=email]")?.value.trim();
  const url = new URL(link.href);
  if (typed) url.searchParams.set("email", typed);
  link.href = url.href;
}

/** A link to another way in, which takes along the address that has been typed. */
export function LinkWithAddress(props: ComponentProps<"a">): ReactNode {
  return <a {...props} onClick={takeAddressAlong} />;
}
