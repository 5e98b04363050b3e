import type { Reason } from "./events";
import type { StoredProfile } from "./profile";
import type { Purpose } from "./purposes";

/** The ways in which a person can prove who they are. */
export const PROOF_METHODS = ["mailbox", "password", "passkey", "backup-code", "trusted-device"] as const;
export type ProofMethod = (typeof PROOF_METHODS)[number];

/** What a way in has established about the address in hand. */
export interface Proved {
  methods: ProofMethod[];
  /** For the audit log. */
  how: Reason;
  /** That of the code or link which proved the mailbox. */
  purpose?: Purpose;
  /** Asked for with the second factor, and kept while the profile is filled in. */
  rememberDevice?: boolean;
  /** What the person has chosen for a new account. A chosen password proves nothing. */
  chosen?: { name?: string | null; passwordHash?: string | null; profile?: StoredProfile };
}
