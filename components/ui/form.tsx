"use client";

import {
  createContext,
  use,
  useActionState,
  useEffect,
  useRef,
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
} from "react";
import { useFormStatus } from "react-dom";
import type { FormAction, FormState } from "@/lib/contracts/form";
import { Notice } from "./notice";

const FormContext = createContext<FormState>({});

/** What the enclosing form's action last answered. */
export function useFormResult(): FormState {
  return use(FormContext);
}

interface FormProps {
  action: FormAction;
  hidden?: Record<string, string | undefined>;
  initial?: FormState;
  className?: string;
  children: ReactNode;
}

/** A form for a server action. It is a plain HTML form until JavaScript arrives, or if it never does. */
export function Form({
  action,
  hidden = {},
  initial = {},
  className = "grid grid-cols-1 gap-4",
  children,
}: FormProps): ReactNode {
  const [state, submit] = useActionState(action, initial);
  const form = useRef<HTMLFormElement>(null);
  const inFlight = useRef(false);

  useEffect(() => {
    inFlight.current = false;
    const atFault = form.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    (atFault ?? form.current?.querySelector<HTMLElement>("[data-answer]"))?.scrollIntoView({
      block: "nearest",
    });
    if (state.error || state.notice)
      (atFault ?? form.current?.querySelector<HTMLElement>("[autocomplete=one-time-code]"))?.focus();
  }, [state]);

  // A ref, not state: the last digit of a code and Enter can come before React has rendered between them.
  function dropRepeat(event: SubmitEvent): void {
    if (inFlight.current) event.preventDefault();
    inFlight.current = true;
  }

  // A field shows its own error. A hidden one cannot.
  const error = state.fields
    ? Object.keys(hidden)
        .map((name) => state.fields?.[name])
        .find(Boolean)
    : state.error;
  const answer = error ?? state.notice;
  return (
    <form ref={form} action={submit} onSubmit={dropRepeat} noValidate className={className}>
      {answer && <Answer key={answer} text={answer} failed={Boolean(error)} />}
      {Object.entries(hidden).map(
        ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
      )}
      <FormContext value={state}>{children}</FormContext>
    </form>
  );
}

/** Its text leaves while the form is busy, so that the same answer twice is announced twice, and nothing moves. */
function Answer({ text, failed }: { text: string; failed: boolean }): ReactNode {
  const { pending } = useFormStatus();
  return (
    <div data-answer className={`col-span-full w-full ${pending ? "invisible" : ""}`}>
      <Notice tone={failed ? "danger" : "good"}>{text}</Notice>
    </div>
  );
}

export function Submit({ className = "button", ...props }: ComponentProps<"button">): ReactNode {
  const { pending } = useFormStatus();
  return <button type="submit" aria-busy={pending} className={className} {...props} />;
}
