"use client";

import { useId, type ComponentProps, type ReactNode } from "react";
import { FieldFrame, type FieldProps } from "./field";
import { useFormResult } from "./form";

export function SelectField({
  name,
  label,
  hint,
  options,
  defaultValue,
  ...select
}: FieldProps & { options: [value: string, text: string][] } & ComponentProps<"select">): ReactNode {
  return (
    <FieldFrame name={name} label={label} hint={hint}>
      {(control, typed = String(defaultValue ?? "")) => (
        // The key: React would go on resetting a select to its first default.
        <select key={typed} className="input" defaultValue={typed} {...control} {...select}>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </FieldFrame>
  );
}

export function Checkbox({
  name,
  label,
  hint,
  value = "on",
  defaultChecked,
}: FieldProps & { value?: string; defaultChecked?: boolean }): ReactNode {
  const id = useId();
  const { values } = useFormResult();
  return (
    <div className="flex items-start gap-2.5 text-sm">
      <input
        id={id}
        type="checkbox"
        name={name}
        value={value}
        defaultChecked={values ? values[name] === value : defaultChecked}
        aria-describedby={hint && `${id}-hint`}
        className="size-6 shrink-0 accent-accent"
      />
      <div className="min-w-0 leading-6">
        <label htmlFor={id}>{label}</label>
        {hint && (
          <p id={`${id}-hint`} className="leading-5 text-muted">
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}

export function TextArea({
  name,
  label,
  hint,
  defaultValue,
  ...area
}: FieldProps & ComponentProps<"textarea">): ReactNode {
  return (
    <FieldFrame name={name} label={label} hint={hint}>
      {(control, typed) => (
        <textarea
          className="input"
          rows={2}
          spellCheck={false}
          defaultValue={typed ?? defaultValue}
          {...control}
          {...area}
        />
      )}
    </FieldFrame>
  );
}
