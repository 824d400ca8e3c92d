"use client";

import clsx from "clsx";
import { ChevronsUpDown } from "lucide-react";
import { Popover } from "radix-ui";
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { controlClass } from "@/components/ui/control-class";
import { useControlProps } from "@/components/ui/field-context";
import { Spinner } from "@/components/ui/progress";
import type { Choice, LookupKind } from "@/lib/store/lookup";
import { ChoiceLabel } from "./choice-label";
import { useLookup } from "./use-lookup";

export interface PickerOptions {
  kind: LookupKind | readonly [LookupKind, ...LookupKind[]];
  /** Whose records to search. */
  resource?: string;
  /** Also offers whatever was typed, for a record or an actor that isn't stored. */
  free?: boolean;
  /** Ids that aren't offered. */
  exclude?: readonly string[];
  /** Needed unless the picker is inside a `Field`. */
  label?: string;
  placeholder?: string;
  disabled?: boolean;
  autoFocus?: boolean;
  className?: string;
}

interface ComboboxProps extends PickerOptions {
  /** What the box shows while nobody is typing. */
  resting?: string;
  taken?: readonly Choice[];
  before?: ReactNode;
  after?: ReactNode;
  onPick: (choice: Choice) => void;
  onEmptied?: () => void;
  onBackspace?: () => void;
}

export function Combobox({ kind, resource, free, exclude, label, placeholder, disabled, autoFocus, className, resting = "", taken, before, after, onPick, onEmptied, onBackspace }: ComboboxProps): ReactNode {
  const kinds = typeof kind === "string" ? ([kind] as const) : kind;
  const listId = useId();
  const frame = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const [entered, setEntered] = useState(false);
  const { choices: found, loading, failed } = useLookup(kinds, open ? (typed ?? "") : null, resource);

  const choices = found.filter((choice) => !exclude?.includes(choice.id) && !taken?.some(({ kind, id }) => kind === choice.kind && id === choice.id));
  const asTyped: Choice | null = free && typed && !found.some(({ id }) => id === typed) ? { kind: kinds[0], id: typed, detail: "Use as typed" } : null;
  if (asTyped) choices.push(asTyped);
  const current = Math.min(active, choices.length - 1);

  function close(): void {
    setOpen(false);
    setTyped(null);
    setActive(0);
  }

  function pick(choice: Choice | undefined): void {
    if (!choice) return;
    close();
    onPick(choice);
  }

  // Enter takes the best answer to what was typed, so a fast typist's Enter waits for that answer.
  useEffect(() => {
    if (!entered || loading) return;
    setEntered(false);
    pick(choices[current]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- this runs at the moment the answer is there, with that render's choices
  }, [entered, loading]);

  useEffect(() => void document.getElementById(`${listId}-${current}`)?.scrollIntoView({ block: "nearest" }), [listId, current]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Backspace" && !typed) return onBackspace?.();
    if (event.key === "Enter" && open) setEntered(true);
    else if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    else if (!open) setOpen(true);
    else setActive((current + (event.key === "ArrowDown" ? 1 : -1) + choices.length) % (choices.length || 1));
    event.preventDefault();
  }

  const listed = open && choices.length > 0;
  return (
    <Popover.Root open={open} onOpenChange={close}>
      <Popover.Anchor ref={frame} className={clsx(controlClass, "relative flex min-h-8 flex-wrap items-center gap-1 py-0.75 pr-7 pl-1 has-[input:disabled]:bg-subtle", className)}>
        {before}
        <input
          {...useControlProps()}
          role="combobox"
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={listed}
          data-state={open ? "open" : "closed"}
          aria-controls={listed ? listId : undefined}
          aria-activedescendant={listed ? `${listId}-${current}` : undefined}
          autoComplete="off"
          spellCheck={false}
          autoFocus={autoFocus}
          disabled={disabled}
          placeholder={placeholder ?? `Search ${kinds.map((each) => `${each}s`).join(" and ")}`}
          value={typed ?? resting}
          onChange={(event) => {
            setTyped(event.target.value);
            setActive(0);
            setOpen(true);
          }}
          onFocus={(event) => event.target.select()}
          onClick={() => setOpen(true)}
          onKeyDown={onKeyDown}
          onBlur={() => {
            if (typed === "") onEmptied?.();
            else if (free && typed) onPick(found.find(({ id }) => id === typed) ?? { kind: kinds[0], id: typed });
            close();
          }}
          className="h-6 w-0 min-w-16 flex-1 truncate bg-transparent px-1.5 outline-none"
        />
        <span className="absolute top-1.25 right-1.5 grid size-5 place-items-center text-muted">
          {loading ? <Spinner /> : (after ?? <ChevronsUpDown aria-hidden className="size-3.5" />)}
        </span>
      </Popover.Anchor>
      <Popover.Content
        role="presentation"
        align="start"
        sideOffset={4}
        collisionPadding={8}
        onOpenAutoFocus={(event) => event.preventDefault()}
        onCloseAutoFocus={(event) => event.preventDefault()}
        onInteractOutside={(event) => frame.current?.contains(event.target as Node) && event.preventDefault()}
        onMouseDown={(event) => event.preventDefault()}
        className="floating w-(--radix-popover-trigger-width) min-w-64 overflow-hidden"
      >
        {listed ? (
          <div id={listId} role="listbox" aria-label="Matches" className="max-h-[min(17rem,var(--radix-popover-content-available-height))] overflow-y-auto p-1">
            {choices.map((choice, i) => (
              <div
                key={`${choice.kind} ${choice.id}`}
                id={`${listId}-${i}`}
                role="option"
                aria-selected={i === current}
                onPointerMove={() => setActive(i)}
                onClick={() => pick(choice)}
                className="flex h-8 cursor-pointer items-center gap-2 rounded-md px-2 aria-selected:bg-hover"
              >
                <ChoiceLabel choice={choice} />
              </div>
            ))}
          </div>
        ) : (
          <p role="status" className="px-3 py-2.5 text-muted">{loading ? "Searching…" : failed ? "The search failed. Type to try again." : typed ? "Nothing matches." : "Nothing to choose from yet."}</p>
        )}
      </Popover.Content>
    </Popover.Root>
  );
}
