import type { ReactNode } from "react";

export function Preview({
  label,
  table: [header, ...rows],
}: {
  label: string;
  table: string[][];
}): ReactNode {
  if (!header) return null;
  return (
    <table className="table-cards w-full text-sm">
      <caption className="label table-caption pb-2 text-start">{label}</caption>
      <thead className="text-muted">
        <tr>
          {header.map((heading) => (
            <th key={heading} scope="col" className="py-2 pe-3 text-start font-medium">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row[0]} className="border-t border-line">
            {header.map((heading, index) => (
              <td key={heading} data-heading={heading} className="py-2 pe-3">
                {row[index]}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
