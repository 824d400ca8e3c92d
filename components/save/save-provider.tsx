"use client";

import { useRouter } from "next/navigation";
import { useRef, useState, useTransition, type ReactNode } from "react";
import { links } from "@/components/shell/links";
import { TextLink } from "@/components/ui/link";
import { toast } from "@/components/ui/toast";
import { escapeProto } from "@/lib/base/proto-member";
import { previewEdits, saveEdits } from "./actions";
import { callAction } from "./call-action";
import { rebase, type Side } from "./merge";
import { errorsOf, type Preview } from "./preview";
import type { Proposal } from "./proposal";
import { ReviewDialog, type Review } from "./review-dialog";
import type { SaveRequest } from "./save-request";
import { StartSaveContext } from "./use-save";

const proposalOf = ({ edits, watch, undo }: SaveRequest): Proposal => ({ edits: escapeProto(edits) as unknown as Proposal["edits"], watch, undo });

const hasNothingToSay = ({ findings, conflicts, meanwhile, impact, brokenTests }: Preview): boolean =>
  [findings, conflicts, meanwhile, brokenTests].every((list) => list.length === 0) && impact?.lines.length === 0;

/** Holds the one review dialog, so that it outlives the menu item or the row that opened it. */
export function SaveProvider({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const [review, setReview] = useState<Review | null>(null);
  const [, startTransition] = useTransition();
  const current = useRef<SaveRequest>(null);

  async function start(request: SaveRequest): Promise<void> {
    if (current.current && !review) return;
    current.current = request;
    request.report({ pending: true, errors: [] });
    if (review || !(request.inlineErrors || request.quick)) setReview({ request, busy: true });
    const result = await callAction(previewEdits(proposalOf(request)));
    if (current.current !== request) return;
    if (!result.ok) return show({ request, failure: result.message });
    if (request.quick && hasNothingToSay(result.value)) return save(request, result.value, request.reason ?? "");
    show({ request, preview: result.value });
  }

  function show(next: Review): void {
    const errors = next.preview ? errorsOf(next.preview) : [];
    next.request.report({ pending: false, errors });
    if (errors.length > 0 && next.request.inlineErrors) close();
    else setReview(next);
  }

  async function save(request: SaveRequest, preview: Preview, reason: string): Promise<void> {
    setReview((shown) => shown && { request, preview, busy: true });
    const result = await callAction(saveEdits({ ...proposalOf(request), reason, reviewed: { revision: preview.revision, digest: preview.digest } }));
    if (!result.ok) return show({ request, preview, failure: result.message });
    if (!result.value.saved) return show({ request, preview: result.value.preview, outdated: true });
    const { revision, changed } = result.value;
    const description = changed && <TextLink href={links.revision(revision)}>Revision {revision}</TextLink>;
    toast.success(request.done ?? "Saved", { description });
    startTransition(() => {
      close();
      request.report({ pending: false, errors: [] });
      request.onSaved?.(revision);
      if (request.redirect) router.push(request.redirect);
      else router.refresh();
    });
  }

  function close(): void {
    current.current = null;
    setReview(null);
  }

  function cancel({ request, preview }: Review): void {
    request.report({ pending: false, errors: preview ? errorsOf(preview) : [] });
    close();
  }

  function resolve({ request, preview }: Review, choices: ReadonlyMap<string, Side>): void {
    void start({ ...request, quick: false, edits: rebase(request.edits, preview?.conflicts ?? [], choices) });
  }

  return (
    <StartSaveContext value={(request) => void start(request)}>
      {children}
      {review && (
        <ReviewDialog
          review={review}
          onCancel={() => cancel(review)}
          onContinue={(choices) => resolve(review, choices)}
          onSave={(preview, reason) => void save(review.request, preview, reason)}
        />
      )}
    </StartSaveContext>
  );
}
