import type { Sql } from "sql-template-tag";
import { recordEvents, type EventContext } from "@/lib/audit/record";
import type { AddressState, Lane } from "@/lib/challenges/state";
import { saveAddress } from "@/lib/challenges/store";
import type { EventDraft } from "@/lib/contracts/events";
import type { MailPayload, Notice } from "@/lib/contracts/mail";
import type { Settings } from "@/lib/contracts/settings";
import { DAY, later } from "@/lib/contracts/time";
import { enqueue, newMessage, type Message } from "@/lib/outbox/queue";
import { commit, commitIf, type Write } from "@/lib/platform/writes";
import { saveInvitation, type Invitation } from "@/lib/users/invitations";
import { saveUser, type User } from "@/lib/users/user";
import { getWebhooks } from "@/lib/webhooks/endpoints";
import type { Caller } from "./caller";
import type { Scene } from "./scene";
import { webhookMessages } from "./webhook-messages";

type MailDraft = Pick<MailPayload, "template"> & Partial<MailPayload>;

/**
 * One flow's decision about one address. The flow replaces `address`, `user` and `invitation` with what they
 * should become, and adds writes, events and mail. None of it happens until `commit`, and then all of it does.
 */
export class Step implements Scene {
  readonly now: Date;
  readonly settings: Settings;
  readonly email: string;
  readonly lane: Lane;
  address: AddressState;
  user: User | null;
  invitation: Invitation | null;
  /** Overrides for whom the audit log names. */
  attribution: Partial<EventContext> = {};

  private writes: Write[] = [];
  private conditions: Sql[] = [];
  private events: EventDraft[] = [];
  private messages: Message[] = [];

  constructor(
    readonly caller: Caller,
    private readonly loaded: Scene,
    private readonly memory: Map<string, Promise<unknown>>,
  ) {
    this.now = loaded.now;
    this.settings = loaded.settings;
    this.email = loaded.address.email;
    this.lane = loaded.lane;
    this.address = loaded.address;
    this.user = loaded.user;
    this.invitation = loaded.invitation;
  }

  write(...writes: Write[]): void {
    this.writes.push(...writes);
  }

  /** The step commits only while this query finds a row. For facts that belong to another address. */
  dependOn(condition: Sql): void {
    this.conditions.push(condition);
  }

  /**
   * For a step that changes nothing, but whose answer tells that a secret was right. It must still win its race,
   * or parallel guesses could share one attempt.
   */
  takeTurn(): void {
    this.address = { ...this.address };
  }

  audit(event: EventDraft): void {
    this.events.push(event);
  }

  mail(draft: MailDraft, expiresAt: Date, challengeNonce?: string, to = this.email): void {
    const { ip, userAgent, locale } = this.caller;
    const payload = { locale, ip, userAgent, requestedAt: this.now.getTime(), ...draft };
    this.messages.push(newMessage("mail", to, payload, { now: this.now, expiresAt, challengeNonce }));
  }

  /** Tells the account's owner of a change, in the owner's own language. */
  notify(template: Notice, detail?: string, to = this.email): void {
    this.mail(
      { template, detail, locale: this.user?.locale ?? this.caller.locale },
      later(this.now, DAY),
      undefined,
      to,
    );
  }

  /** For work that must not be repeated when the step is: charging a limit, hashing a password. */
  once<T>(name: string, work: () => Promise<T>): Promise<T> {
    if (!this.memory.has(name)) this.memory.set(name, work());
    return this.memory.get(name) as Promise<T>;
  }

  /** Drops all that was decided, so that a right code is not spent. */
  undo(): void {
    this.address = this.loaded.address;
    this.takeTurn();
    this.user = this.loaded.user;
    this.invitation = this.loaded.invitation;
    this.writes = [];
    this.events = [];
    this.messages = [];
  }

  /** False if the address has changed since it was loaded. Then nothing was written. */
  async commit(): Promise<boolean> {
    const { loaded, caller, now } = this;
    const changes = [
      ...saveUser(loaded.user, this.user),
      ...saveInvitation(loaded.invitation, this.invitation),
      ...this.writes,
    ];
    const context = {
      email: this.email,
      userId: this.user?.id ?? null,
      actorId: null,
      ip: caller.ip,
      userAgent: caller.userAgent,
      createdAt: now,
      ...this.attribution,
    };
    const messages = [...this.messages, ...webhookMessages(await getWebhooks(), this.events, context)];
    const records = [...recordEvents(this.events, context), ...enqueue(messages)];

    if (this.address === loaded.address && changes.length === 0) {
      // A bare refusal does not move the version. If it did, a flood of them could make the owner lose every race.
      await commit(records);
    } else {
      const { guard, writes } = saveAddress(loaded.address, this.address, now);
      if (!(await commitIf(guard, [...writes, ...changes, ...records], this.conditions))) return false;
    }
    if (messages.length > 0) caller.dispatch(messages);
    return true;
  }
}
