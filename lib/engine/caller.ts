import type { Locale } from "@/lib/i18n/locales";
import type { Message } from "@/lib/outbox/queue";

/** Who is asking, as far as the request tells without the database. */
export interface Caller {
  ip: string | null;
  userAgent: string | null;
  locale: Locale;
  /** From a genuine token. The session may have been revoked since. */
  sessionId: string | null;
  /** Accounts that this browser has signed in to before. */
  knownUserIds: string[];
  trustedDeviceIds: string[];
  botSolution?: string;
  /** Takes the messages that a flow has committed, to send them once the caller has its answer. */
  dispatch(messages: Message[]): void;
}
