import { useEffect, useState } from "react";
import { withQuery } from "@/components/shell/links";
import type { Choice, LookupKind } from "@/lib/store/lookup";

export interface Found {
  /** The latest answer, which stays in view while the next is on its way. */
  choices: Choice[];
  loading: boolean;
  failed: boolean;
}

const typingPause = 60;

/** Searches the server as someone types. Null `text` asks for nothing. */
export function useLookup(kinds: readonly LookupKind[], text: string | null, resource?: string): Found {
  const url = text === null ? null : withQuery("/lookup", { kinds: kinds.join(","), q: text, resource });
  const [answer, setAnswer] = useState<{ url: string; choices: Choice[] | null }>();

  useEffect(() => {
    if (url === null) return;
    const request = new AbortController();
    const timer = setTimeout(async () => {
      const choices = await fetch(url, { signal: request.signal })
        .then((response) => (response.ok ? (response.json() as Promise<Choice[]>) : null))
        .catch(() => null);
      if (!request.signal.aborted) setAnswer({ url, choices });
    }, typingPause);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [url]);

  if (url === null) return { choices: [], loading: false, failed: false };
  return { choices: answer?.choices ?? [], loading: answer?.url !== url, failed: answer?.url === url && answer.choices === null };
}
