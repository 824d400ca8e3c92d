import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Callout } from "@/components/ui/callout";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { TextLink } from "@/components/ui/link";
import { Prose } from "@/components/ui/prose";
import { describeRow, memberWords, valueText } from "@/lib/policy/describe-row";
import type { Conflict } from "@/lib/policy/edits";
import type { Change } from "@/lib/policy/rows";
import { ChangeList } from "./change-list";
import { merge, type Clash, type Side } from "./merge";
import type { LaterRevision } from "./preview";

export function Meanwhile({ revisions }: { revisions: readonly LaterRevision[] }): ReactNode {
  return revisions.map(({ revision, author, reason, changes, changeCount }) => (
    <Callout key={revision} tone="warning" title={`${author} changed this while you were editing`}>
      <p className="mb-1.5">
        <TextLink href={links.revision(revision)} target="_blank">Revision {revision}</TextLink>
        {reason && `: “${reason}”`}
      </p>
      <ChangeList changes={changes} total={changeCount} />
    </Callout>
  ));
}

interface ConflictViewProps {
  conflicts: readonly Conflict[];
  choices: ReadonlyMap<string, Side>;
  onChoose: (key: string, side: Side) => void;
}

export function ConflictView({ conflicts, choices, onChoose }: ConflictViewProps): ReactNode {
  return conflicts.map((conflict) => {
    const { edit, theirs } = conflict;
    const { clashes } = merge(conflict, choices);
    return (
      <Card key={`${edit.kind} ${edit.id}`} className="flex flex-col gap-3">
        {clashes.length === 0 ? (
          <>
            <ChangeList changes={[{ ...edit, after: theirs } as Change]} total={1} />
            <p className="text-muted">Their change and yours don’t overlap, so both are kept.</p>
          </>
        ) : <h3 className="font-medium"><Prose>{describeRow({ ...edit, after: null } as Change)}</Prose></h3>}
        {clashes.map((clash) => <ClashChoice key={clash.key} clash={clash} side={choices.get(clash.key)} onChoose={(side) => onChoose(clash.key, side)} />)}
      </Card>
    );
  });
}

function ClashChoice({ clash, side, onChoose }: { clash: Clash; side: Side | undefined; onChoose: (side: Side) => void }): ReactNode {
  const [member, ...rest] = clash.path;
  const textOf = (value: unknown): string => (member !== undefined ? valueText(value) : value === null ? "Deleted" : "Kept, with its changes");
  return (
    <fieldset>
      <legend className="mb-1.5 text-muted">
        {member === undefined ? "One of you deleted it, and the other changed it." : `You both changed its ${[memberWords(member), ...rest].join(" › ")}.`}
      </legend>
      <div className="grid gap-2 sm:grid-cols-2">
        {(["theirs", "mine"] as const).map((each) => (
          <Checkbox
            key={each}
            type="radio"
            name={clash.key}
            checked={side === each}
            onChange={() => onChoose(each)}
            label={each === "mine" ? "Keep mine" : "Keep theirs"}
            hint={<span className="font-mono whitespace-pre-wrap text-ink">{textOf(clash[each])}</span>}
            className="rounded-md border p-2.5! has-checked:border-accent has-checked:bg-accent-soft"
          />
        ))}
      </div>
    </fieldset>
  );
}
