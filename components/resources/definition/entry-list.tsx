"use client";

import clsx from "clsx";
import { Plus, X } from "lucide-react";
import { useId, type ReactNode } from "react";
import { useCanEdit } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import { FieldError } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { nameFlaw, nameOf, newEntry, type Entry } from "./entries";

export interface EntryListProps<Value> {
  entries: readonly Entry<Value>[];
  onChange: (entries: Entry<Value>[]) => void;
  /** What the last save said about the entry with this name. */
  errorAt: (...path: string[]) => string | undefined;
  /** Empty and repeated names are marked once a save has been tried. */
  tried: boolean;
}

interface Look<Value> {
  /** In the singular: "attribute". */
  noun: string;
  example: string;
  blank: Value;
  /** Over the cells that follow the name. */
  headers: readonly string[];
  /** The grid's columns from the name on, the last being for the button that removes a row. */
  columns: string;
  cells: (entry: Entry<Value>, set: (value: Value) => void) => ReactNode;
  details?: (entry: Entry<Value>, set: (value: Value) => void) => ReactNode;
  /** Whether its name must stay as it is. */
  isFixed?: (entry: Entry<Value>) => boolean;
}

export function EntryList<Value>({ entries, onChange, errorAt, tried, noun, example, blank, headers, columns, cells, details, isFixed }: EntryListProps<Value> & Look<Value>): ReactNode {
  const canEdit = useCanEdit();
  const id = useId();
  const add = (): void => onChange([...entries, newEntry(blank)]);
  const update = (entry: Entry<Value>, members: Partial<Entry<Value>>): void => onChange(entries.map((each) => (each === entry ? { ...each, ...members, untouched: false } : each)));

  function remove(entry: Entry<Value>): void {
    onChange(entries.filter((other) => other !== entry));
    document.getElementById(`${id}add`)?.focus();
  }

  return (
    <div className="flex min-w-0 flex-col gap-2">
      {entries.length > 0 && <div aria-hidden className={clsx("grid gap-2 text-xs font-medium text-muted max-sm:hidden", columns)}>{["Name", ...headers].map((header) => <span key={header}>{header}</span>)}</div>}
      {entries.length === 0 && !canEdit && <p className="text-muted">None.</p>}
      {entries.map((entry, i) => {
        const set = (value: Value): void => update(entry, { value });
        const error = (tried ? nameFlaw(entry, entries) : undefined) ?? errorAt(nameOf(entry));
        const title = nameOf(entry) === "" ? `new ${noun}` : `${noun} ${nameOf(entry)}`;
        const more = details?.(entry, set);
        return (
          <div key={entry.key} role="group" aria-label={title} className={clsx("flex flex-col gap-2", i > 0 && (details ? "mt-1 border-t pt-3" : "max-sm:border-t max-sm:pt-2"))}>
            <div className={clsx("relative grid grid-cols-2 items-center gap-2", canEdit && "max-sm:pr-9", columns)}>
              <Input
                mono
                aria-label="Name"
                aria-invalid={error ? true : undefined}
                aria-describedby={error ? `${id}${i}` : undefined}
                autoFocus={entry.untouched}
                readOnly={!canEdit || isFixed?.(entry)}
                className="read-only:bg-subtle"
                value={entry.name}
                placeholder={example}
                onChange={(event) => update(entry, { name: event.target.value })}
                onKeyDown={(event) => event.key === "Enter" && canEdit && !entry.untouched && add()}
              />
              {cells(entry, set)}
              {canEdit && <Button variant="ghost" size="icon-sm" aria-label={`Remove ${title}`} className="top-0.5 right-0 max-sm:absolute" onClick={() => remove(entry)}><X /></Button>}
            </div>
            {error && <FieldError id={`${id}${i}`}>{error}</FieldError>}
            {more && <div className="ml-1 flex flex-col gap-3 border-l-2 pl-3">{more}</div>}
          </div>
        );
      })}
      {canEdit && <Button id={`${id}add`} size="sm" className="self-start" onClick={add}><Plus />Add {noun}</Button>}
    </div>
  );
}
