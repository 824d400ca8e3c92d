import { useMemo, useState, type KeyboardEvent } from "react";
import { complete, type Completion } from "@/lib/dequel/complete";
import type { Schema } from "@/lib/dequel/schema";

interface Completions {
  options: Completion[];
  /** -1 until an arrow key picks one, so that Enter searches for what was typed. */
  active: number;
  openAt(caret: number): void;
  close(): void;
  /** Whether the key was the list's. */
  handleKey(event: KeyboardEvent<HTMLInputElement>, accept: (option: Completion) => void): boolean;
}

export function useCompletions(text: string, schema: Schema): Completions {
  const [caret, setCaret] = useState<number | null>(null);
  const [active, setActive] = useState(-1);
  const options = useMemo(() => (caret === null || caret > text.length ? [] : complete(text, caret, schema)), [text, caret, schema]);

  function openAt(offset: number | null): void {
    setCaret(offset);
    setActive(-1);
  }

  function handleKey({ key, currentTarget }: KeyboardEvent<HTMLInputElement>, accept: (option: Completion) => void): boolean {
    const chosen = options[active];
    if (key === "ArrowDown" && options.length === 0) {
      setCaret(currentTarget.selectionStart);
      setActive(0);
    } else if (options.length === 0) return false;
    else if (key === "ArrowDown") setActive((active + 1) % options.length);
    else if (key === "ArrowUp") setActive((active > 0 ? active : options.length) - 1);
    else if ((key === "Enter" || key === "Tab") && chosen) accept(chosen);
    else if (key === "Escape") openAt(null);
    else {
      if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(key)) openAt(null);
      return false;
    }
    return true;
  }

  return { options, active: active < options.length ? active : -1, openAt, close: () => openAt(null), handleKey };
}
