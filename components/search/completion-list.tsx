import { clsx } from "clsx";
import type { ReactElement } from "react";
import type { Completion } from "@/lib/dequel/complete";

interface CompletionListProps {
  id: string;
  options: readonly Completion[];
  active: number;
  onPick(option: Completion): void;
}

function reveal(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: "nearest" });
}

export function CompletionList({ id, options, active, onPick }: CompletionListProps): ReactElement {
  return (
    <ul
      id={id}
      role="listbox"
      aria-label="Suggestions"
      tabIndex={-1}
      hidden={options.length === 0}
      // The focus stays in the box.
      onMouseDown={(event) => event.preventDefault()}
      className="absolute top-full left-0 z-30 mt-1 max-h-72 w-full max-w-sm overflow-y-auto rounded-lg border border-line bg-surface p-1 shadow-lg"
    >
      {options.map((option, position) => (
        <li
          key={option.label}
          id={`${id}-${position}`}
          role="option"
          aria-selected={position === active}
          ref={position === active ? reveal : null}
          onClick={() => onPick(option)}
          className={clsx("flex cursor-pointer items-baseline justify-between gap-4 rounded-md px-2 py-1.5 hover:bg-hover", position === active && "bg-hover")}
        >
          <span className="font-mono text-sm whitespace-pre">{option.label}</span>
          <span className="truncate text-xs text-muted">{option.detail}</span>
        </li>
      ))}
    </ul>
  );
}
