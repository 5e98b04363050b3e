"use client";

// Each changing text is the only child of its element. A page translator moves text nodes into <font> elements,
// and React would crash on trying to remove or update around one that has moved.
import { useEffect, useState, type ReactNode } from "react";
import { Submit } from "@/components/ui/form";

export interface Remaining {
  seconds: number;
  /** The server's time when it counted. Only an identity: the device's own clock may be wrong. */
  countedAt: number;
}

/** When each count first reached this browser. Going back shows an old page, whose count has run on since. */
const seenAt = new Map<number, number>();

/** The seconds left, or undefined where nothing is counting: on the server, and without JavaScript. */
function useCountdown({ seconds, countedAt }: Remaining): number | undefined {
  const [left, setLeft] = useState<number>();
  useEffect(() => {
    const start = seenAt.get(countedAt) ?? Date.now();
    seenAt.set(countedAt, start);
    const tick = (): void => setLeft(Math.max(0, seconds - Math.floor((Date.now() - start) / 1000)));
    const timer = setInterval(tick, 250);
    tick();
    return () => clearInterval(timer);
  }, [seconds, countedAt]);
  return left;
}

function Clock({ seconds }: { seconds: number }): ReactNode {
  return (
    <span translate="no" className="tabular-nums">
      {`${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`}
    </span>
  );
}

/** The ticks are not announced; the expiry is. */
export function Expiry({
  label,
  expired,
  ...remaining
}: Remaining & { label: string; expired: string }): ReactNode {
  const left = useCountdown(remaining) ?? remaining.seconds;
  return left > 0 ? (
    <span key="running">
      <span>{`${label} `}</span>
      <Clock seconds={left} />
    </span>
  ) : (
    <span key="expired" role="alert" className="font-medium text-danger">
      {expired}
    </span>
  );
}

/** Without JavaScript nothing would enable it again, so there it stays enabled and the server says how long to wait. */
export function ResendButton({
  label,
  waitLabel,
  ...remaining
}: Remaining & { label: string; waitLabel: string }): ReactNode {
  const counted = useCountdown(remaining);
  const left = counted ?? remaining.seconds;
  return (
    <Submit name="intent" value="resend" disabled={Boolean(counted)} className="button button-plain">
      <span>
        <span>{label}</span>
        {left > 0 && <span>{` ${waitLabel} `}</span>}
        {left > 0 && <Clock seconds={left} />}
      </span>
    </Submit>
  );
}
