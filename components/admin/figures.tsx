import type { ReactNode } from "react";

export function Figures({
  figures,
}: {
  figures: [label: string, value: ReactNode, note?: string][];
}): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-3">
      {figures.map(([label, value, note]) => (
        <div key={label} className="card p-3 sm:p-4">
          <dt className="text-sm text-muted">{label}</dt>
          <dd className="mt-1 text-xl font-semibold tracking-tight tabular-nums sm:text-2xl">{value}</dd>
          {note && <dd className="mt-1 text-sm text-muted">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
