"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { Choice } from "@/lib/store/lookup";
import { KindIcon } from "./choice-label";
import { Combobox, type PickerOptions } from "./combobox";

export type { Choice };

const removeClass = "grid size-5 shrink-0 place-items-center rounded text-muted hover:bg-line-strong/50 hover:text-ink";

/** Picks one thing, by its id. */
export function Picker({ value, onChange, ...options }: PickerOptions & { value: string | null; onChange: (id: string | null, choice: Choice | null) => void }): ReactNode {
  const clear = (): void => onChange(null, null);
  const clearButton = <button type="button" tabIndex={-1} aria-label="Clear" onClick={clear} className={removeClass}><X className="size-3.5" /></button>;
  return <Combobox {...options} resting={value ?? ""} after={value && !options.disabled ? clearButton : undefined} onPick={(choice) => onChange(choice.id, choice)} onEmptied={clear} />;
}

/** Picks several things, of one kind or more. */
export function MultiPicker({ value, onChange, ...options }: PickerOptions & { value: readonly Choice[]; onChange: (choices: Choice[]) => void }): ReactNode {
  const chips = value.map((choice) => (
    <span key={`${choice.kind} ${choice.id}`} className="flex h-6 max-w-full items-center gap-1 rounded bg-hover pr-0.5 pl-1.5 text-xs font-medium">
      <KindIcon kind={choice.kind} />
      <span className="truncate pr-0.5">{choice.name || choice.id}</span>
      {!options.disabled && (
        <button type="button" aria-label={`Remove ${choice.name || choice.id}`} onClick={() => onChange(value.filter((other) => other !== choice))} className={removeClass}>
          <X className="size-3" />
        </button>
      )}
    </span>
  ));
  const add = (choice: Choice): void => onChange([...value.filter(({ kind, id }) => kind !== choice.kind || id !== choice.id), choice]);
  return <Combobox {...options} placeholder={value.length > 0 ? "" : options.placeholder} taken={value} before={chips} onPick={add} onBackspace={() => onChange(value.slice(0, -1))} />;
}
