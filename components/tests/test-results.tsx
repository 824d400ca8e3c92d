import { CircleAlert, CircleCheck, CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { CodeBlock } from "@/components/ui/code-block";
import { Prose } from "@/components/ui/prose";
import type { TestResult } from "@/lib/policy/tests/run";

const looks = {
  passed: { tone: "success", Icon: CircleCheck, word: "Passes" },
  failed: { tone: "danger", Icon: CircleX, word: "Fails" },
  error: { tone: "warning", Icon: CircleAlert, word: "Error" },
} as const;

export function StatusBadge({ status }: Pick<TestResult, "status">): ReactNode {
  const { tone, Icon, word } = looks[status];
  return <Badge tone={tone} className="w-17 shrink-0"><Icon aria-hidden />{word}</Badge>;
}

/** What is wrong with a test, if anything is. */
export function ResultNotes({ result: { message, warning, explanation } }: { result: TestResult }): ReactNode {
  return (
    <>
      {message && <p className="whitespace-pre-line text-muted"><Prose>{message}</Prose></p>}
      {warning && <p className="flex gap-1.5 text-muted"><TriangleAlert role="img" aria-label="Warning" className="mt-0.75 size-3.5 shrink-0 text-warning" /><Prose>{warning}</Prose></p>}
      {explanation && (
        <details className="mt-0.5">
          <summary className="link w-fit">Explanation</summary>
          <CodeBlock code={explanation} className="mt-1.5" />
        </details>
      )}
    </>
  );
}

export function TestResults({ results }: { results: readonly TestResult[] }): ReactNode {
  return (
    <ul aria-label="Results" className="flex flex-col gap-2">
      {results.map((result, index) => (
        <li key={index} className="flex items-start gap-3">
          <StatusBadge status={result.status} />
          <div className="min-w-0 flex-1 wrap-anywhere">{result.name !== result.file && result.name}<ResultNotes result={result} /></div>
        </li>
      ))}
    </ul>
  );
}
