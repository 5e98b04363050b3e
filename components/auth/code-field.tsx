"use client";

import type { ClipboardEvent, KeyboardEvent, ReactNode } from "react";
import { FieldFrame } from "@/components/ui/field";
import { digitsIn } from "@/lib/contracts/parsers/code";

// Classes, because the content security policy forbids a style attribute.
const SLOTS: Record<number, string> = {
  4: "[--slots:4]",
  5: "[--slots:5]",
  6: "[--slots:6]",
  7: "[--slots:7]",
  8: "[--slots:8]",
};

/**
 * One ordinary input, which CSS lays over the slots. So it looks and works the same without JavaScript, and
 * paste, autofill and screen readers meet nothing unusual. It has no `maxLength`, which would cut `482-913` short.
 */
export function CodeField({ label, length }: { label: string; length: number }): ReactNode {
  function enter(input: HTMLInputElement, text: string): void {
    const digits = digitsIn(text);
    if (input.value !== digits) input.value = digits;
    if (digits.length !== length || !input.form) return;
    const unfilled = input.form.querySelector<HTMLInputElement>("input:invalid");
    if (unfilled) unfilled.focus();
    else input.form.requestSubmit();
  }

  function replaceWithPasted(event: ClipboardEvent<HTMLInputElement>): void {
    const pasted = event.clipboardData.getData("text");
    if (digitsIn(pasted).length !== length) return;
    event.preventDefault();
    enter(event.currentTarget, pasted);
  }

  // A wrong code empties the field. An Enter that was meant for that code must not replace its error.
  function ignoreLateEnter(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === "Enter" && !event.currentTarget.value) event.preventDefault();
  }

  return (
    <FieldFrame name="code" label={label}>
      {(control, typed) => (
        <div className={`code-slots ${SLOTS[length]}`} dir="ltr">
          {Array.from({ length }, (_, slot) => (
            <span key={slot} aria-hidden />
          ))}
          <input
            {...control}
            defaultValue={typed}
            autoComplete="one-time-code"
            inputMode="numeric"
            spellCheck={false}
            autoFocus
            required
            onInput={({ currentTarget, nativeEvent }) =>
              nativeEvent.isComposing || enter(currentTarget, currentTarget.value)
            }
            onCompositionEnd={({ currentTarget }) => enter(currentTarget, currentTarget.value)}
            onPaste={replaceWithPasted}
            onKeyDown={ignoreLateEnter}
          />
        </div>
      )}
    </FieldFrame>
  );
}
