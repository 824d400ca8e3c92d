"use client";

import clsx from "clsx";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useState, useTransition, type ReactNode } from "react";
import { Progress } from "@/components/ui/progress";
import type { FormHints } from "./form-hints";
import { jsonMembers, linkTo, readObject, type RequestTexts } from "./request";
import { RequestForm } from "./request-form";

interface PlaygroundProps {
  /** The request in the URL, which `children` answers. */
  texts: RequestTexts;
  asOf: string | null;
  hints: FormHints;
  tenants: string[];
  children: ReactNode;
}

const pauseMilliseconds = 250;
const longestLink = 7000;
const keyOf = (texts: RequestTexts): string => JSON.stringify(Object.entries(texts).filter(([, text]) => text !== undefined).sort());

/** Keeps the URL in step with the form, so that the server answers each change and the address can be shared. */
export function Playground({ texts, asOf, hints, tenants, children }: PlaygroundProps): ReactNode {
  const router = useRouter();
  const [loading, startTransition] = useTransition();
  const [draft, setDraft] = useState(texts);
  const [seen, setSeen] = useState({ inUrl: keyOf(texts), sent: [] as string[] });
  const [inUrl, inForm] = [keyOf(texts), keyOf(draft)];
  if (inUrl !== seen.inUrl) {
    // An address that the form didn't ask for came from a link or the back button.
    const at = seen.sent.indexOf(inUrl);
    if (at < 0) setDraft(texts);
    setSeen({ inUrl, sent: at < 0 ? [] : seen.sent.slice(at + 1) });
  }

  const link = linkTo(draft, asOf);
  const obstacle = jsonMembers.some((name) => readObject(draft[name]).error) ? "Correct the JSON to get a new answer."
    : link.length > longestLink ? "This request is too long for an address. Keep only the values that scopes read." : null;
  const isBehind = inForm !== inUrl;

  const send = useEffectEvent(() => {
    setSeen({ ...seen, sent: [...seen.sent, inForm] });
    startTransition(() => router.replace(link, { scroll: false }));
  });
  useEffect(() => {
    if (!isBehind || obstacle) return;
    const timer = setTimeout(send, pauseMilliseconds);
    return () => clearTimeout(timer);
  }, [inForm, isBehind, obstacle]);

  return (
    <div className="grid items-start gap-x-8 gap-y-6 lg:grid-cols-[21rem_minmax(0,1fr)]">
      <RequestForm texts={draft} hints={hints} tenants={tenants} onChange={(members) => setDraft((current) => ({ ...current, ...members }))} />
      <section aria-label="Answer" aria-busy={isBehind && !obstacle} className="relative min-w-0">
        {(loading || isBehind) && !obstacle && <Progress label="Explaining" className="absolute inset-x-0 -top-2 h-0.5!" />}
        {obstacle ? <p role="status" className="rounded-lg border border-dashed px-4 py-10 text-center text-muted">{obstacle}</p> : <div inert={isBehind} className={clsx(isBehind && "opacity-60")}>{children}</div>}
      </section>
    </div>
  );
}
