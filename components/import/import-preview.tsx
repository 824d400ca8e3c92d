"use client";

import { useState, type ReactNode } from "react";
import { ChangeList } from "@/components/save/change-list";
import { ImpactView } from "@/components/save/impact-view";
import { links, withQuery } from "@/components/shell/links";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Card, Section } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { plural } from "@/components/ui/format";
import { Input } from "@/components/ui/input";
import { memberWords } from "@/lib/policy/describe-row";
import { FaultList } from "./fault-list";
import type { ImportPlan } from "./send-import";

const tones = { added: "success", changed: "warning", removed: "danger" } as const;

interface ImportPreviewProps {
  plan: ImportPlan;
  outdated: boolean;
  fileName: string;
  onSave: (reason: string) => void;
}

export function ImportPreview({ plan, outdated, fileName, onSave }: ImportPreviewProps): ReactNode {
  const [reason, setReason] = useState(`Imported ${fileName}`);
  const { changes, changeCount, counts, warnings, warningCount, impact, brokenTests, removes } = plan;
  return (
    <Section title="Preview" description="Nothing has been saved yet.">
      {outdated && <Callout tone="accent" title="Not imported yet">The policy changed after the last preview. Have another look.</Callout>}
      {warningCount > 0 && <Callout tone="warning" title={plural(warningCount, "warning")}><FaultList faults={warnings} atFirst={6} /></Callout>}
      {changeCount === 0 ? <Callout tone="success" title="Nothing to change">The policy already has everything in this file.</Callout> : (
        <>
          <Card flush>
            <div className="flex flex-wrap gap-1.5 border-b p-3">
              {counts.flatMap((tally) => (["added", "changed", "removed"] as const).map((what) =>
                tally[what] > 0 && <Badge key={tally.kind + what} tone={tones[what]}>{plural(tally[what], memberWords(tally.kind))} {what}</Badge>,
              ))}
            </div>
            <div tabIndex={0} role="group" aria-label="Changes" className="max-h-64 overflow-y-auto p-3 -outline-offset-2"><ChangeList changes={changes} total={changeCount} /></div>
          </Card>
          <ImpactView impact={impact} brokenTests={brokenTests.map((test) => ({ ...test, href: withQuery(links.tests, { open: test.id }) }))} />
          <form className="flex flex-wrap items-end gap-2" action={() => onSave(reason)}>
            <Field label="Reason" className="flex-1 basis-56"><Input value={reason} maxLength={1000} onChange={({ target }) => setReason(target.value)} /></Field>
            <Button type="submit" variant={removes ? "danger" : "primary"}>Import {plural(changeCount, "change")}</Button>
          </form>
        </>
      )}
    </Section>
  );
}
