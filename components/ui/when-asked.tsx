"use client";

import type { ReactNode } from "react";
import { useFormResult } from "./form";

/** A field that appears once the server has asked for it, and then stays. */
export function WhenAsked({
  name,
  always,
  children,
}: {
  name: string;
  always?: boolean;
  children: ReactNode;
}): ReactNode {
  const { fields, values } = useFormResult();
  return always || Object.keys({ ...fields, ...values }).some((field) => field.split(".")[0] === name)
    ? children
    : null;
}
