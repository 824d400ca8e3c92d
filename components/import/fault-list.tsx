"use client";

import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { formatCount } from "@/components/ui/format";
import { Prose } from "@/components/ui/prose";
import type { Fault } from "@/lib/base/problem";

/** Each mistake or warning, with its line. */
export function FaultList({ faults, atFirst }: { faults: readonly Fault[]; atFirst: number }): ReactNode {
  const [shown, setShown] = useState(atFirst);
  return (
    <>
      <ul className="mt-1 flex flex-col gap-1">
        {faults.slice(0, shown).map(({ detail, meta }, index) => (
          <li key={index}>
            {typeof meta?.["line"] === "number" && !detail.startsWith("Line ") && <span className="font-medium">Line {formatCount(meta["line"])}: </span>}
            <Prose>{detail}</Prose>
          </li>
        ))}
      </ul>
      {faults.length > shown && <Button size="sm" className="mt-2" onClick={() => setShown(shown + 500)}>Show more of the {formatCount(faults.length)}</Button>}
    </>
  );
}
