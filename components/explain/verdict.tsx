import clsx from "clsx";
import type { ReactNode } from "react";
import { AccessIcon, accessLook, type Access } from "@/components/ui/access-mark";
import { Prose } from "@/components/ui/prose";
import type { Explanation } from "@/lib/engine/explain";

export function Verdict({ explanation: { allowed, reason, summary } }: { explanation: Explanation }): ReactNode {
  return <VerdictBox access={allowed ? "allowed" : "denied"} code={reason}>{summary}</VerdictBox>;
}

export function VerdictBox({ access, word, code, children }: { access: Access; word?: string; code?: string; children: string }): ReactNode {
  const look = accessLook(access);
  return (
    <div role="group" aria-label="Verdict" className={clsx("rounded-lg px-3.5 py-3", look.fill)}>
      <p className={clsx("flex items-center gap-2 text-base font-semibold [&_svg]:size-4", look.text)}>
        <AccessIcon access={access} />
        {word ?? look.word}
        {code && <code className="ml-auto font-mono text-xs font-normal">{code}</code>}
      </p>
      <p className="mt-0.5 pl-6"><Prose>{children}</Prose></p>
    </div>
  );
}
