import type { ReactElement } from "react";
import { Prose } from "@/components/ui/prose";
import type { Reading } from "./reading";

interface SearchNoteProps {
  id: string;
  mistake: string | null;
  reading: Reading | null;
  /** The fields that a bare word searches. */
  words: readonly string[];
}

const choices = new Intl.ListFormat("en", { type: "disjunction" });

/** The line under the box: what is wrong with the query, or else how it was read. */
export function SearchNote({ id, mistake, reading, words }: SearchNoteProps): ReactElement {
  return (
    <div id={id} aria-live="polite" className="text-xs wrap-anywhere *:mt-1.5">
      {mistake !== null && <p className="text-danger"><Prose>{mistake}</Prose></p>}
      {mistake === null && reading !== null && reading.text !== "" && (
        <p className="line-clamp-3 text-muted">
          Read as <code className="font-mono text-ink">{reading.text}</code>
          {reading.hasWords && ` · words are looked for in ${choices.format(words)}`}
        </p>
      )}
    </div>
  );
}
