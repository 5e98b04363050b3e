import type { ReactNode } from "react";
import type { FormAction } from "@/lib/contracts/form";
import { Form, Submit } from "./form";

interface ActionButtonProps {
  action: FormAction;
  hidden?: Record<string, string | undefined>;
  danger?: boolean;
  /** Tells it from its neighbours, for those who cannot see its row. */
  about?: string;
  children: string;
}

/** A form that is only a button. */
export function ActionButton({ action, hidden, danger, about, children }: ActionButtonProps): ReactNode {
  return (
    <Form action={action} hidden={hidden} className="grid max-w-xs justify-items-start gap-2">
      <Submit className={`button button-small ${danger ? "button-danger" : "button-plain"}`}>
        {children}
        {about && <span className="sr-only">{`: ${about}`}</span>}
      </Submit>
    </Form>
  );
}
