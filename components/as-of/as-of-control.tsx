"use client";

import { History } from "lucide-react";
import { parseAsString, useQueryStates } from "nuqs";
import { useState, useTransition, type FormEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Popover } from "@/components/ui/popover";
import { Segmented } from "@/components/ui/segmented";
import { Time } from "@/components/ui/time";
import type { Past } from "./past";

const urlState = { asOf: parseAsString, page: parseAsString, cursor: parseAsString };
const ways = [{ value: "time", label: "Time" }, { value: "revision", label: "Revision" }] as const;

function useAsOf(): { choose: (asOf: string | null) => void; pending: boolean } {
  const [pending, startTransition] = useTransition();
  const [, setUrl] = useQueryStates(urlState, { shallow: false, history: "push", startTransition });
  return { pending, choose: (asOf) => void setUrl({ asOf, page: null, cursor: null }) };
}

/** As a `datetime-local` input holds it. */
function localText(time: Date): string {
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

/** Puts the page at a past time or revision, through `?asOf=`. */
export function AsOfControl({ past, latest }: { past: Past | null; latest: number }): ReactNode {
  const [open, setOpen] = useState(false);
  const { choose, pending } = useAsOf();
  const trigger = (
    <Button pending={pending} className={past ? "border-warning/40! bg-warning-soft! text-warning!" : undefined}>
      {!pending && <History />}
      <span>As of {!past ? "now" : past.by === "revision" ? `revision ${past.revision}` : <Time value={past.at} format="datetime" />}</span>
    </Button>
  );
  function submit(asOf: string | null): void {
    setOpen(false);
    choose(asOf);
  }
  return <Popover label="As of" align="end" open={open} onOpenChange={setOpen} trigger={trigger}><AsOfForm past={past} latest={latest} onChoose={submit} /></Popover>;
}

function AsOfForm({ past, latest, onChoose }: { past: Past | null; latest: number; onChoose: (asOf: string | null) => void }): ReactNode {
  const [way, setWay] = useState(past?.by ?? "time");
  const [time, setTime] = useState(() => localText(new Date(past?.at ?? Date.now())));
  const [revision, setRevision] = useState(String(past?.revision ?? latest));
  function submit(event: FormEvent): void {
    event.preventDefault();
    // React carries the event through the popover's portal to any form that holds the control.
    event.stopPropagation();
    onChoose(way === "time" ? new Date(time).toISOString() : String(Number(revision)));
  }
  return (
    <form onSubmit={submit} className="flex flex-col gap-3">
      <Segmented label="Go back by" value={way} onChange={setWay} options={ways} />
      {way === "time" ? (
        <Field label="Date and time" hint="In your time zone.">
          <Input type="datetime-local" step={1} required max="9999-12-31T23:59:59" value={time} onChange={(event) => setTime(event.target.value)} />
        </Field>
      ) : (
        <Field label="Revision number" hint={`The newest is ${latest}.`}>
          <Input type="number" required min={0} max={latest} value={revision} onChange={(event) => setRevision(event.target.value)} />
        </Field>
      )}
      <div className="flex justify-end gap-2">
        {past && <Button onClick={() => onChoose(null)}>Back to now</Button>}
        <Button type="submit" variant="primary">Show</Button>
      </div>
    </form>
  );
}

export function BackToNow(): ReactNode {
  const { choose, pending } = useAsOf();
  return <Button size="sm" pending={pending} onClick={() => choose(null)}>Back to now</Button>;
}
