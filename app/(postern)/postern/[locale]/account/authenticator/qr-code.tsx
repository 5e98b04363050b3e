import type { ReactNode } from "react";
import { encode } from "uqr";

/** Black on white in every theme, with the quiet border that scanners need. */
export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { data, size } = encode(text, { ecc: "M", border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      className="mx-auto w-56 max-w-full rounded-lg bg-white forced-color-adjust-none"
    >
      <path d={squares.join("")} className="fill-black [shape-rendering:crispEdges]" />
    </svg>
  );
}
