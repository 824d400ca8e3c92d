import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Callout } from "@/components/ui/callout";
import { formatCount, plural } from "@/components/ui/format";
import { TextLink } from "@/components/ui/link";
import type { TestResult } from "@/lib/policy/tests/run";

export function TestSummary({ results, revision }: { results: readonly TestResult[]; revision: number }): ReactNode {
  const failing = results.filter(({ status }) => status !== "passed").length;
  const total = plural(results.length, "test");
  const title = failing > 0 ? `${formatCount(failing)} of ${total} ${failing === 1 ? "doesn’t" : "don’t"} pass` : results.length === 1 ? "The one test passes" : `All ${total} pass`;
  return (
    <div role="status">
      <Callout tone={failing > 0 ? "warning" : "success"} title={title}>
        {revision > 0 && <>Run on <TextLink href={links.revision(revision)}>revision {revision}</TextLink>, the latest.</>}
      </Callout>
    </div>
  );
}
