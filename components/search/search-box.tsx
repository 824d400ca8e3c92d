"use client";

import { LoaderCircle, Search, X } from "lucide-react";
import { useEffect, useEffectEvent, useId, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { SourceError } from "@/lib/base/problem";
import type { Completion } from "@/lib/dequel/complete";
import { schemaFrom, type Outline } from "@/lib/dequel/outline";
import { CompletionList } from "./completion-list";
import { MarkedInput } from "./marked-input";
import { read } from "./reading";
import { SearchNote } from "./search-note";
import { useCompletions } from "./use-completions";
import { useUrlQuery } from "./use-url-query";

interface SearchBoxProps {
  outline: Outline;
  label: string;
  /** What the server said about the query in the URL. */
  error?: string | null;
}

const pauseMilliseconds = 250;

/** Edits `?q=`. A query is sent at a pause in typing, and only if it makes sense, so the table keeps its rows meanwhile. */
export function SearchBox({ outline, label, error = null }: SearchBoxProps): ReactElement {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const { text, setText, submit, pending } = useUrlQuery();
  const [typing, setTyping] = useState(false);
  const schema = useMemo(() => schemaFrom(outline), [outline]);
  const reading = useMemo(() => read(text, schema), [text, schema]);
  const completions = useCompletions(text, schema);
  const { options, active } = completions;

  // What is still being typed or completed is unfinished rather than wrong.
  const mistake = reading instanceof SourceError && !typing && options.length === 0 ? reading : null;
  const serverError = typing || pending || reading instanceof SourceError ? null : error;

  function search(): void {
    setTyping(false);
    if (!(reading instanceof SourceError)) submit(text.trim());
  }

  // `permissions.` would parse as a bare word, and empty the table while its field is being chosen.
  const onPause = useEffectEvent(() => (text.endsWith(".") && options.length > 0 ? setTyping(false) : search()));
  useEffect(() => {
    if (!typing) return;
    const timer = setTimeout(onPause, pauseMilliseconds);
    return () => clearTimeout(timer);
  }, [typing, text]);

  function edit(next: string, caret: number): void {
    setText(next);
    setTyping(true);
    // Between conditions the list would only hide the results.
    if (/\S/.test(next[caret - 1] ?? "")) completions.openAt(caret);
    else completions.close();
  }

  function accept({ text: inserted, closing, span }: Completion): void {
    const caret = span.start + inserted.length;
    flushSync(() => edit(text.slice(0, span.start) + inserted + closing + text.slice(span.end), caret));
    input.current?.setSelectionRange(caret, caret);
  }

  function clear(): void {
    setText("");
    submit("");
    completions.close();
    input.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing) return;
    if (completions.handleKey(event, accept)) event.preventDefault();
    else if (event.key === "Escape" && text !== "") clear();
    else if (event.key === "Enter") {
      event.preventDefault();
      completions.close();
      search();
    }
  }

  return (
    <div role="search" aria-label={label} className="w-full min-w-0">
      <div className="relative">
        <span className="pointer-events-none absolute top-2 left-2.5 text-muted *:size-4">
          {pending ? <LoaderCircle role="img" aria-label="Searching" className="animate-spin" /> : <Search aria-hidden />}
        </span>
        <MarkedInput
          ref={input}
          value={text}
          mark={mistake?.span ?? null}
          role="combobox"
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={options.length > 0}
          aria-controls={`${id}-options`}
          aria-activedescendant={active >= 0 ? `${id}-options-${active}` : undefined}
          aria-describedby={`${id}-note`}
          placeholder={`${label}, or press ↓ for fields`}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="search"
          onChange={({ target }) => edit(target.value, target.selectionStart ?? target.value.length)}
          onClick={() => (text === "" ? completions.openAt(0) : completions.close())}
          onKeyDown={onKeyDown}
          onBlur={completions.close}
        />
        {text !== "" && (
          <button type="button" aria-label="Clear search" onClick={clear} className="absolute top-1 right-1 grid size-6 place-items-center rounded text-muted hover:bg-hover">
            <X aria-hidden className="size-3.5" />
          </button>
        )}
        <CompletionList id={`${id}-options`} options={options} active={active} onPick={accept} />
      </div>
      <SearchNote
        id={`${id}-note`}
        mistake={mistake ? [mistake.message, mistake.hint].filter(Boolean).join(" ") : serverError}
        reading={reading instanceof SourceError ? null : reading}
        words={schema.words}
      />
    </div>
  );
}
