import clsx from "clsx";
import { CircleCheck, CircleHelp, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import { toneClasses } from "@/components/ui/badge";
import { Prose } from "@/components/ui/prose";
import type { Part } from "@/lib/expr/annotate";

const looks = {
  true: { Icon: CircleCheck, word: "True", title: "The record is in this scope", tone: "success", text: "text-success" },
  false: { Icon: CircleX, word: "False", title: "The record isn’t in this scope", tone: "danger", text: "text-danger" },
  null: { Icon: CircleHelp, word: "Unknown", title: "Unknown, so it allows nothing", tone: "warning", text: "text-warning" },
} as const;

export function TrialResult({ result }: { result: Part }): ReactNode {
  const { Icon, title, tone } = looks[`${result.value}`];
  return (
    <div className="flex flex-col gap-2">
      <p role="status" className={clsx("flex items-center gap-2 rounded-md px-3 py-2 font-medium", toneClasses[tone])}><Icon aria-hidden className="size-4 shrink-0" />{title}</p>
      <Parts parts={[result]} />
    </div>
  );
}

function Parts({ parts }: { parts: readonly Part[] }): ReactNode {
  return (
    <ul className="flex flex-col gap-1.5">
      {parts.map((part, i) => {
        const { Icon, word, text } = looks[`${part.value}`];
        return (
          <li key={i} className="flex gap-2">
            <Icon role="img" aria-label={word} className={clsx("mt-0.75 size-3.5 shrink-0", text)} />
            <div className="flex min-w-0 flex-col gap-0.5">
              <code className="font-mono text-xs leading-5 wrap-anywhere">{part.expression}</code>
              {part.detail && <span className="text-xs text-muted"><Prose>{part.detail}</Prose></span>}
              {part.parts.length > 0 && <Parts parts={part.parts} />}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
