// The one way to charge a limit. A decision reads the counters from its snapshot, and its commit counts the hits.
// If a limit has filled up in between, the commit fails, and the decision is made again and refuses.
import type { Sql } from "sql-template-tag";
import type { Write } from "@/lib/platform/writes";
import {
  countHit,
  exceededBy,
  fullLimits,
  selectRoom,
  takeBackHit,
  type Exceeded,
  type RateCounter,
} from "./counters";
import type { Limit } from "./limits";
import { countInRedis, refundInRedis } from "./redis-gate";

export interface LoadedCounters {
  limits: Limit[];
  counters: RateCounter[];
}

export class Charges {
  private readonly checked = new Map<string, Limit>();
  private readonly spent = new Map<string, Limit>();
  private readonly refunded = new Map<string, Limit>();

  constructor(
    private readonly loaded: LoadedCounters,
    private readonly now: Date,
    /** What Redis has counted for this request. It outlives a lost race, since Redis is outside the commit. */
    private readonly inRedis: Map<string, Limit>,
  ) {}

  /** Says if a limit in the snapshot is full. If it is not, the commit needs it to still have room. */
  check<Name extends string>(limit: Limit<Name>): Exceeded<Name> | undefined {
    const exceeded = exceededBy(this.loaded.counters, limit, this.now);
    if (!exceeded && limit.max > 0) this.checked.set(limit.key, limit);
    return exceeded;
  }

  /** The same, and the commit counts one hit. */
  count<Name extends string>(limit: Limit<Name>): Exceeded<Name> | undefined {
    const exceeded = this.check(limit);
    if (!exceeded && limit.max > 0) this.spent.set(limit.key, limit);
    return exceeded;
  }

  /** `count`, for a limit that the snapshot lacks, or that Redis counts too. */
  async spend<Name extends string>(limit: Limit<Name>): Promise<Exceeded<Name> | undefined> {
    if (limit.max === 0) return undefined;
    const loaded = this.loaded.limits.some(({ key }) => key === limit.key);
    const exceeded =
      (loaded ? this.check(limit) : (await fullLimits([limit], this.now))[0]) ??
      (this.inRedis.has(limit.key) ? undefined : await countInRedis(limit));
    if (exceeded) return exceeded;
    this.inRedis.set(limit.key, limit);
    return this.count(limit);
  }

  /** Gives back a hit that an earlier request spent. */
  refund(limit: Limit): void {
    if (limit.max > 0) this.refunded.set(limit.key, limit);
  }

  cancelRefunds(): void {
    this.refunded.clear();
  }

  toCommit(): { guards: Write[]; conditions: Sql[]; writes: Write[] } {
    const onlyChecked = [...this.checked.values()].filter(({ key }) => !this.spent.has(key));
    return {
      guards: [...this.spent.values()].map((limit) => countHit(limit, this.now)),
      conditions: onlyChecked.map((limit) => selectRoom(limit, this.now)),
      writes: [...this.refunded.values()].map(takeBackHit),
    };
  }

  /** Brings Redis into line with what was committed. */
  async afterCommit(): Promise<void> {
    const unspent = [...this.inRedis.values()].filter(({ key }) => !this.spent.has(key));
    await refundInRedis([...unspent, ...this.refunded.values()]);
  }
}
