import type { ReactNode } from "react";
import { links, withQuery } from "@/components/shell/links";
import { Card } from "@/components/ui/card";
import { plural } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import type { TestResult } from "@/lib/policy/tests/run";
import type { RunFile } from "@/lib/store/policy-tests";
import { ResultNotes, StatusBadge, TestResults } from "./test-results";

const order = ["failed", "error", "passed"] as const;
const worstOf = ({ results }: RunFile): TestResult["status"] => order.find((status) => results.some((result) => result.status === status)) ?? "error";

/** Those that need attention come first. */
export function TestList({ files }: { files: readonly RunFile[] }): ReactNode {
  return (
    <Card flush>
      <ul aria-label="Tests" className="divide-y">
        {order.flatMap((status) => files.filter((file) => worstOf(file) === status)).map((file) => <Row key={file.id} file={file} />)}
      </ul>
    </Card>
  );
}

function Row({ file }: { file: RunFile }): ReactNode {
  const { id, name, author, updatedAt, results } = file;
  const noteworthy = results.filter(({ status, warning }) => status !== "passed" || warning);
  return (
    <li className="flex items-start gap-3 px-3 py-2.5">
      <StatusBadge status={worstOf(file)} />
      <div className="flex min-w-0 flex-1 flex-col gap-0.5 wrap-anywhere">
        <div className="flex flex-wrap items-baseline justify-between gap-x-4">
          <NameLink href={withQuery(links.tests, { open: id })} scroll={false}>{name}</NameLink>
          <span className="text-xs text-muted">{results.length > 1 && `${plural(results.length, "test")} · `}{author} · <Time value={updatedAt} /></span>
        </div>
        {noteworthy[0] && (results.length === 1 ? <ResultNotes result={noteworthy[0]} /> : <div className="mt-1.5"><TestResults results={noteworthy} /></div>)}
      </div>
    </li>
  );
}
