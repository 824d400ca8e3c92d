import { ChevronRight, Share2 } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { KindIcon } from "@/components/picker/choice-label";
import { links } from "@/components/shell/links";
import { Badge } from "@/components/ui/badge";
import { NameLink } from "@/components/ui/link";
import type { EvaluatedPermission } from "@/lib/engine/explain-grants";

/** How the actor came by a grant: through which group and roles, or by a share. */
export function GrantPath({ grant: { via, source, tenant } }: { grant: Pick<EvaluatedPermission, "via" | "source" | "tenant"> }): ReactNode {
  const steps = source && source !== via.at(-1) ? [...via, source] : via;
  if (steps.length === 0) return null;
  return (
    <span className="flex min-w-0 flex-wrap items-center gap-x-1.5 gap-y-0.5 text-xs text-muted">
      From
      {steps.map((step, i) => (
        <Fragment key={i}>
          {i > 0 && <ChevronRight aria-hidden className="size-3 shrink-0" />}
          <Step step={step} />
        </Fragment>
      ))}
      {tenant !== null && <Badge>in {tenant}</Badge>}
    </span>
  );
}

function Step({ step }: { step: string }): ReactNode {
  const kind = (["role", "group"] as const).find((each) => step.startsWith(`${each}:`));
  if (!kind) return <span className="flex items-center gap-1 font-medium text-ink">{step === "share" ? <><Share2 aria-hidden className="size-3.5 text-muted" />a share</> : step}</span>;
  const id = step.slice(kind.length + 1);
  return <span className="flex min-h-6 min-w-0 items-center gap-1"><KindIcon kind={kind} /><span className="sr-only">the {kind}</span><NameLink href={links[kind](id)}>{id}</NameLink></span>;
}
