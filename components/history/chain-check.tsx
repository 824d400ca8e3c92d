"use client";

import { ShieldCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Code } from "@/components/ui/code-block";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { plural } from "@/components/ui/format";
import { TextLink } from "@/components/ui/link";
import { Progress } from "@/components/ui/progress";
import type { EventCheck } from "@/lib/auth/events/chain";
import type { RevisionCheck } from "@/lib/store/history/verify";

type Outcome = { revisions: RevisionCheck; events: EventCheck } | "checking" | "failed";

const problems = { missing: "is missing", altered: "isn’t as it was written" };

/** Walks both hash chains, and names the first break in each. */
export function ChainCheck(): ReactNode {
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  async function check(): Promise<void> {
    setOutcome("checking");
    const found: Outcome = await fetch("/api/history/verify").then((response) => (response.ok ? response.json() : "failed")).catch(() => "failed");
    setOutcome((shown) => shown && found);
  }

  return (
    <Dialog
      title="Check the history"
      description="Each entry’s hash covers the one before it. Keep the newest hash somewhere else, and you can also tell if the whole chain is rewritten."
      open={outcome !== null}
      onOpenChange={(open) => (open ? void check() : setOutcome(null))}
      trigger={<Button><ShieldCheck />Check</Button>}
      footer={<DialogClose>Close</DialogClose>}
    >
      <div role="status" className="flex flex-col gap-3">
        {outcome === "checking" && <Progress label="Checking" />}
        {outcome === "failed" && <Callout tone="danger">The check couldn’t be run. Try again in a moment.</Callout>}
        {typeof outcome === "object" && outcome && <><Revisions check={outcome.revisions} /><Events check={outcome.events} /></>}
      </div>
    </Dialog>
  );
}

function Intact({ count, noun, hash }: { count: number; noun: string; hash: string }): ReactNode {
  return <Callout tone="success" title={`${plural(count, noun)}, intact`}>{hash && <Code>{hash}</Code>}</Callout>;
}

function Revisions({ check }: { check: RevisionCheck }): ReactNode {
  if (check.intact) return <Intact {...check} noun="revision" />;
  return (
    <Callout tone="danger" title={`Revision ${check.revision} ${problems[check.problem]}`}>
      What comes before it is intact. {check.problem === "altered" && <TextLink href={links.revision(check.revision)}>See it as it is now</TextLink>}
    </Callout>
  );
}

function Events({ check }: { check: EventCheck }): ReactNode {
  if (check.intact) return <Intact {...check} noun="console event" />;
  return <Callout tone="danger" title={`Console event ${check.event} ${problems[check.problem]}`}>What comes before it is intact.</Callout>;
}
