import { useEffect, useState } from "react";
import type { Explanation } from "@/lib/engine/explain";

type Outcome = { explanation: Explanation; error?: undefined } | { explanation?: undefined; error: string };

async function ask(body: string, signal: AbortSignal): Promise<Outcome> {
  try {
    const response = await fetch("/api/resolver/explain", { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
    const answer = (await response.json()) as Explanation & { errors?: { detail: string }[] };
    return response.ok ? { explanation: answer } : { error: answer.errors?.[0]?.detail ?? `The server answered ${response.status}.` };
  } catch {
    return { error: "The server didn’t answer." };
  }
}

/** Asks the resolver, as a service would. The outcome is null while it waits, so an answer is never shown beside another question. */
export function useExplanation(request: object): { outcome: Outcome | null; retry: () => void } {
  const body = JSON.stringify(request);
  const [tries, setTries] = useState(0);
  const [answered, setAnswered] = useState<{ body: string; tries: number; outcome: Outcome }>();
  useEffect(() => {
    const asking = new AbortController();
    void ask(body, asking.signal).then((outcome) => asking.signal.aborted || setAnswered({ body, tries, outcome }));
    return () => asking.abort();
  }, [body, tries]);
  return { outcome: answered?.body === body && answered.tries === tries ? answered.outcome : null, retry: () => setTries(tries + 1) };
}
