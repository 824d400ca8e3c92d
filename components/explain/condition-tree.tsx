import clsx from "clsx";
import { Check, CircleHelp, X } from "lucide-react";
import type { ReactNode } from "react";
import { Prose } from "@/components/ui/prose";
import type { Part } from "@/lib/expr/annotate";

const truths = {
  true: { Icon: Check, word: "True", colour: "text-success" },
  false: { Icon: X, word: "False", colour: "text-danger" },
  null: { Icon: CircleHelp, word: "Unknown", colour: "text-warning" },
};

/** A condition part by part, each with its value on the record. */
export function ConditionTree({ part, caption }: { part: Part; caption?: string }): ReactNode {
  return (
    <div className="rounded-md border bg-subtle px-2.5 py-2">
      {caption && <p className="mb-1 text-xs font-medium text-muted">{caption}</p>}
      <Branch part={part} />
    </div>
  );
}

function Branch({ part: { expression, value, detail, parts } }: { part: Part }): ReactNode {
  const { Icon, word, colour } = truths[`${value}`];
  return (
    <div className="flex min-w-0 gap-1.5 text-xs leading-5">
      <Icon role="img" aria-label={word} className={clsx("mt-0.75 size-3.5 shrink-0", colour)} />
      <div className="min-w-0 flex-1">
        <code className="font-mono wrap-anywhere">{expression}</code>
        {detail && <p className="text-muted"><Prose>{detail}</Prose></p>}
        {parts.length > 0 && <ul className="mt-1 flex flex-col gap-1">{parts.map((part, i) => <li key={i}><Branch part={part} /></li>)}</ul>}
      </div>
    </div>
  );
}
