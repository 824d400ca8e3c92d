"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { callAction } from "@/components/save/call-action";
import { useConfirmLeaving, useUnsavedChanges } from "@/components/save/unsaved-changes";
import { links } from "@/components/shell/links";
import { useCanEdit } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { CodeEditor } from "@/components/ui/code-editor";
import { Dialog, DialogClose, Sheet } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Prose } from "@/components/ui/prose";
import { toast } from "@/components/ui/toast";
import type { ActionFailure, ActionResult } from "@/lib/auth/action-result";
import type { RunFile } from "@/lib/store/policy-tests";
import { deleteTests, saveTests, tryTests } from "./actions";
import { TestResults } from "./test-results";

const hint = "Each test has a name and one of assert_can, assert_cannot, assert_fields_visible and assert_fields_hidden.";

/** Edits `file`, or else starts a new one from `starter`. */
export function TestEditor({ file, starter }: { file: RunFile | undefined; starter: string }): ReactNode {
  const router = useRouter();
  const canEdit = useCanEdit();
  const confirmLeaving = useConfirmLeaving();
  const [loaded] = useState(file);
  const [name, setName] = useState(loaded?.name ?? "");
  const [source, setSource] = useState(loaded?.source ?? starter);
  const [results, setResults] = useState(loaded?.results ?? []);
  const [failure, setFailure] = useState<ActionFailure | null>(null);
  const [pending, start] = useTransition();
  const [isDone, setDone] = useState(false);
  useUnsavedChanges(!isDone && (name !== (loaded?.name ?? "") || source !== (loaded?.source ?? starter)));

  const close = (): void => router.replace(links.tests, { scroll: false });
  const errorFor = (pointer: string): string => failure?.faults.filter((fault) => fault.source?.pointer === pointer).map(({ detail }) => detail).join("\n") ?? "";

  function perform<T>(call: () => Promise<ActionResult<T>>, then: (value: T) => void): void {
    start(async () => {
      const result = await callAction(call());
      setFailure(result.ok ? null : result);
      if (result.ok) then(result.value);
    });
  }
  function leave(message: string): void {
    setDone(true);
    toast.success(message);
    close();
    router.refresh();
  }
  const run = (): void => perform(() => tryTests({ source }), setResults);
  const save = (): void => perform(() => saveTests({ name, source, over: loaded && { id: loaded.id, updatedAt: loaded.updatedAt } }), () => leave("Saved"));

  const footer = (
    <>
      {loaded && (
        <Dialog
          size="sm"
          title={`Delete ${loaded.name}?`}
          description="Changes to the policy will no longer be checked against it. This can’t be undone."
          trigger={<Button variant="ghost" className="mr-auto">Delete</Button>}
          footer={<><DialogClose /><Button variant="danger" pending={pending} onClick={() => perform(() => deleteTests({ id: loaded.id }), () => leave("Deleted"))}>Delete</Button></>}
        />
      )}
      <DialogClose />
      <Button disabled={pending} onClick={run}>Run</Button>
      <Button type="submit" variant="primary" pending={pending}>Save</Button>
    </>
  );
  return (
    <Sheet open title={loaded ? loaded.name : "New test"} onOpenChange={() => confirmLeaving(close)} onSubmit={canEdit ? save : undefined} footer={canEdit && footer}>
      {failure && !errorFor("/name") && !errorFor("/source") && <Callout tone="danger"><Prose>{failure.message}</Prose></Callout>}
      {canEdit && <Field label="Name" error={errorFor("/name")}><Input value={name} onChange={(event) => setName(event.target.value)} /></Field>}
      <Field label="Tests, in YAML" hint={hint} error={errorFor("/source")}>
        <CodeEditor language="yaml" value={source} onChange={setSource} onSubmit={canEdit ? run : undefined} readOnly={!canEdit} lineNumbers minLines={12} maxLines={24} />
      </Field>
      <div aria-live="polite">{results.length > 0 && <TestResults results={results} />}</div>
    </Sheet>
  );
}
