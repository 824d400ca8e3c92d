"use client";

import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Button, ButtonLink } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { plural } from "@/components/ui/format";
import { Progress } from "@/components/ui/progress";
import { stageWords } from "@/lib/policy/import/progress";
import { DropZone } from "./drop-zone";
import { FaultList } from "./fault-list";
import { ImportOptionFields } from "./import-options";
import { ImportPreview } from "./import-preview";
import { useImport } from "./use-import";

export function ImportForm(): ReactNode {
  const { file, options, state, choose, change, save } = useImport();
  const isSaving = state.step === "saving";

  function outcome(): ReactNode {
    switch (state.step) {
      case "idle":
        return null;
      case "previewing":
      case "saving": {
        const words = stageWords[state.progress.stage];
        return <div role="status" className="flex flex-col gap-2 text-muted">{words}…<Progress label={words} value={state.progress.fraction} /></div>;
      }
      case "previewed":
        return <ImportPreview {...state} fileName={file?.name ?? ""} onSave={(reason) => save(state.plan, reason)} />;
      case "refused": {
        const isInFile = [400, 413, 422].includes(state.status);
        // Declaring a misspelling would hide it, and a misspelt deny blocks nothing.
        const isUndeclared = !options.declare && state.faults.some(({ code, detail }) => /^unknown_(resource|action|scope)$/.test(code) && !detail.includes("Did you mean"));
        const action = isUndeclared ? <Button size="sm" onClick={() => change({ declare: true })}>Declare what is missing</Button> : !isInFile && <Button size="sm" onClick={() => change({})}>Try again</Button>;
        const title = isInFile ? `Nothing was imported: the file has ${plural(state.faults.length, "problem")}` : "That didn’t work";
        return <Callout tone="danger" title={title} action={action}><FaultList faults={state.faults} atFirst={20} /></Callout>;
      }
      case "saved":
        return (
          <div role="status">
            <Callout tone="success" title={`Imported ${plural(state.changeCount, "change")}`} action={<ButtonLink size="sm" href={links.revision(state.revision)}>See revision {state.revision}</ButtonLink>} />
          </div>
        );
    }
  }

  return (
    <>
      <div className="flex flex-col gap-4">
        <DropZone file={file} disabled={isSaving} onChoose={choose} />
        <ImportOptionFields options={options} found={state.step === "previewed" ? state.plan.kind : undefined} disabled={isSaving} onChange={change} />
      </div>
      {outcome()}
    </>
  );
}
