"use client";

import type { ReactNode } from "react";
import { useCanEdit } from "@/components/shell/viewer";
import { Checkbox } from "@/components/ui/checkbox";
import { FieldError } from "@/components/ui/field";

interface NameChoicesProps<Name extends string> {
  legend: string;
  hint?: ReactNode;
  error?: string | undefined;
  names: readonly Name[];
  chosen: readonly Name[];
  onChange: (chosen: Name[]) => void;
}

/** A checkbox for each name. One that is chosen but no longer offered stays in view, so that it can be unticked. */
export function NameChoices<Name extends string>({ legend, hint, error, names, chosen, onChange }: NameChoicesProps<Name>): ReactNode {
  const canEdit = useCanEdit();
  const toggle = (name: Name): void => onChange(chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]);
  return (
    <fieldset disabled={!canEdit} className="flex min-w-0 flex-col gap-1">
      <legend className="mb-1 font-medium">{legend}</legend>
      <div className="flex flex-wrap gap-x-5 gap-y-0.5">
        {[...new Set([...names, ...chosen])].map((name) => <Checkbox key={name} label={name} checked={chosen.includes(name)} onChange={() => toggle(name)} />)}
      </div>
      {error ? <FieldError>{error}</FieldError> : hint && <p className="text-xs text-muted">{hint}</p>}
    </fieldset>
  );
}
