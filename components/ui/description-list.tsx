import type { ReactNode } from "react";

/** A value that is null, undefined or empty shows as a dash. */
export function DescriptionList({ items }: { items: readonly { label: string; value: ReactNode }[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[fit-content(40%)_minmax(0,1fr)] gap-x-8 gap-y-2">
      {items.map(({ label, value }) => (
        <div key={label} className="contents">
          <dt className="wrap-anywhere text-muted">{label}</dt>
          <dd className="wrap-anywhere">{(value ?? "") === "" ? <Blank /> : value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Blank(): ReactNode {
  return <span className="text-muted">—</span>;
}
