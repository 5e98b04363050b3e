// What the outbox and the transports say to each other.

/** queued → sent | withheld (a decoy) | failed (refused for good) | dropped (its code died first) */
export type Status = "queued" | "sent" | "withheld" | "failed" | "dropped";

/** How an attempt ended. `queued` means that it is worth another. */
export interface Outcome {
  status: Status;
  fault?: "transport" | "recipient";
  reply?: string;
  /** The other side has asked for this long a wait. */
  retryAfterSeconds?: number;
}

export interface OutgoingMail {
  to: string;
  fromName: string;
  subject: string;
  html: string;
  text: string;
}
