import clsx from "clsx";
import { CircleCheck, CircleHelp, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import { ConditionTree } from "@/components/explain/condition-tree";
import { toneClasses } from "@/components/ui/badge";
import type { Part } from "@/lib/expr/annotate";

const looks = {
  true: { Icon: CircleCheck, title: "The record is in this scope", tone: "success" },
  false: { Icon: CircleX, title: "The record isn’t in this scope", tone: "danger" },
  null: { Icon: CircleHelp, title: "Unknown, so it allows nothing", tone: "warning" },
} as const;

export function TrialResult({ result }: { result: Part }): ReactNode {
  const { Icon, title, tone } = looks[`${result.value}`];
  return (
    <div className="flex flex-col gap-2">
      <p role="status" className={clsx("flex items-center gap-2 rounded-md px-3 py-2 font-medium", toneClasses[tone])}><Icon aria-hidden className="size-4 shrink-0" />{title}</p>
      <ConditionTree part={result} />
    </div>
  );
}
