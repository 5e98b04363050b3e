"use client";

import type { ReactNode } from "react";
import { useFormResult } from "./form";

/** A field that appears once the server has asked for it, and then stays. */
export function WhenAsked({
  name,
  orWith = name,
  always,
  children,
}: {
  name: string;
  /** Another field that brings this one along. */
  orWith?: string;
  always?: boolean;
  children: ReactNode;
}): ReactNode {
  const { fields, values } = useFormResult();
  return always ||
    Object.keys({ ...fields, ...values }).some((field) => [name, orWith].includes(field.replace(/\..*/, "")))
    ? children
    : null;
}
