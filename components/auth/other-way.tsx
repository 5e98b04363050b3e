import type { ReactNode } from "react";

/** A line under the card: "No account yet? Create one". */
export function OtherWay({
  lead,
  href,
  children,
}: {
  lead?: string;
  href: string;
  children: string;
}): ReactNode {
  return (
    <p className="leading-6">
      {lead && `${lead} `}
      <a className="link" href={href}>
        {children}
      </a>
    </p>
  );
}
