/** What a server action tells its form. The text is already in the person's language. */
export interface FormState {
  error?: string;
  notice?: string;
  fields?: Record<string, string>;
  /** What was typed, to put back. Never a password. */
  values?: Record<string, string>;
}

export type FormAction = (previous: FormState, form: FormData) => Promise<FormState>;
