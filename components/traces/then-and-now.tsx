import type { ReactNode } from "react";
import { Callout } from "@/components/ui/callout";
import { Section } from "@/components/ui/card";
import type { Trace } from "@/lib/api/decisions/trace";
import { ReplayView } from "./replay-view";
import { resultWords } from "./result-mark";

/** The explanation as it was, beside what the answer would be today. */
export function ThenAndNow({ trace }: { trace: Trace }): ReactNode {
  const { entry, rebuilt, current, faithful, changed } = trace;
  const lacksValues = current.result.reason === "missing_values" && entry.reason !== "missing_values";
  return (
    <div className="grid items-start gap-x-4 gap-y-8 lg:grid-cols-2">
      <Section title="Then" description={`Rebuilt from revision ${entry.revision}, by the clock of the request.`}>
        {!rebuilt && <Callout tone="danger" title="This can’t be rebuilt">The history has no revision {entry.revision}.</Callout>}
        {rebuilt && !faithful && (
          <Callout tone="danger" title="The rebuilt answer isn’t the recorded one">
            The log says “{resultWords(entry)}”, and asking again gives “{resultWords(rebuilt.result)}”. The log or the history may have been altered, or
            another version of Grantbook decided it.
          </Callout>
        )}
        {rebuilt && <ReplayView replay={rebuilt} />}
      </Section>
      <Section title="Now" description={changed ? "The same request would get another answer today." : "The same request would get the same answer today."}>
        {lacksValues && <Callout>The log kept only the values that scopes read at the time, so the request may have had what is missing here.</Callout>}
        <ReplayView replay={current} />
      </Section>
    </div>
  );
}
