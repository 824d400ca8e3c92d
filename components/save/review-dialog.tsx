"use client";

import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { plural } from "@/components/ui/format";
import { Input } from "@/components/ui/input";
import { Progress } from "@/components/ui/progress";
import { Prose } from "@/components/ui/prose";
import { ChangeList } from "./change-list";
import { ConflictView, Meanwhile } from "./conflict-view";
import { FindingList } from "./finding-list";
import { ImpactView } from "./impact-view";
import { merge, type Side } from "./merge";
import { errorsOf, type Preview } from "./preview";
import type { SaveRequest } from "./save-request";

export interface Review {
  request: SaveRequest;
  preview?: Preview;
  busy?: boolean;
  failure?: string;
  /** The policy moved on between the preview and the save, and this is the new preview. */
  outdated?: boolean;
}

interface ReviewDialogProps {
  review: Review;
  onCancel: () => void;
  /** Previews again, with conflicts settled as chosen. */
  onContinue: (choices: ReadonlyMap<string, Side>) => void;
  onSave: (preview: Preview, reason: string) => void;
}

export function ReviewDialog({ review: { request, preview, busy, failure, outdated }, onCancel, onContinue, onSave }: ReviewDialogProps): ReactNode {
  const [reason, setReason] = useState(request.reason ?? "");
  const [choices, setChoices] = useState<ReadonlyMap<string, Side>>(new Map());
  const conflicts = preview?.conflicts ?? [];
  const refused = preview !== undefined && errorsOf(preview).length > 0;
  const retrying = !preview && failure !== undefined;
  const undecided = conflicts.some((conflict) => merge(conflict, choices).clashes.some(({ key }) => !choices.has(key)));
  const blocked = busy || refused || undecided;

  function submit(): void {
    if (blocked) return;
    if (preview?.impact) return onSave(preview, reason);
    onContinue(choices);
    setChoices(new Map());
  }

  const footer = refused ? <DialogClose>Back to editing</DialogClose> : (
    <>
      {preview?.impact && (
        <Input autoFocus aria-label="Reason" value={reason} maxLength={1000} placeholder="Reason, for the history (optional)" onChange={(event) => setReason(event.target.value)} className="flex-1 basis-64" />
      )}
      <DialogClose />
      <Button type="submit" variant={request.danger ? "danger" : "primary"} disabled={blocked} pending={busy && preview !== undefined}>
        {retrying ? "Try again" : conflicts.length > 0 ? "Continue" : (request.confirm ?? "Save")}
      </Button>
    </>
  );
  return (
    // A save that is under way can't be called back, so it can't be closed either.
    <Dialog open size="lg" title={<span data-review>{request.title}</span>} description={request.description} onOpenChange={() => !(busy && preview) && onCancel()} onSubmit={submit} footer={footer}>
      {failure && <Callout tone="danger"><Prose>{failure}</Prose></Callout>}
      {outdated && <Callout tone="accent" title="Not saved yet">The policy changed a moment ago, and with it the effect of this. Have another look.</Callout>}
      {!preview && busy && <div className="flex flex-col gap-2 py-4 text-muted">Working out who is affected…<Progress label="Working out who is affected" /></div>}
      {preview && <Meanwhile revisions={preview.meanwhile} />}
      {conflicts.length > 0 && <p className="font-medium">Your changes conflict with what someone else has saved.</p>}
      <ConflictView conflicts={conflicts} choices={choices} onChoose={(key, side) => setChoices(new Map(choices).set(key, side))} />
      {preview && <FindingList findings={preview.findings} />}
      {preview?.impact && (
        <>
          <Part title={preview.changeCount === 0 ? "Nothing is left to change" : plural(preview.changeCount, "change")}>
            <div tabIndex={preview.changes.length > 3 ? 0 : undefined} className="max-h-44 overflow-y-auto"><ChangeList changes={preview.changes} total={preview.changeCount} /></div>
          </Part>
          <Part title="Effect on access"><ImpactView impact={preview.impact} brokenTests={preview.brokenTests} /></Part>
        </>
      )}
    </Dialog>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return <div><h3 className="mb-1.5 font-medium">{title}</h3>{children}</div>;
}
