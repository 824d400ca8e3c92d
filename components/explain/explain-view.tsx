import type { ReactNode } from "react";
import { CodeBlock } from "@/components/ui/code-block";
import { plural } from "@/components/ui/format";
import type { Explanation } from "@/lib/engine/explain";
import { ArgumentList, FieldList, MissingList } from "./details";
import { GrantCard } from "./grant-card";
import { NearMisses, UnrelatedGrants } from "./other-grants";
import { Part } from "./part";
import { Verdict } from "./verdict";

interface ExplainViewProps {
  explanation: Explanation;
  /** Takes the place of the verdict, for a question that is about no record in particular. */
  verdict?: ReactNode;
}

const reaches = { all: "Lets every record through.", some: "A list shows the records that pass it.", none: "Lets no record through." };
const decidedEarly = new Set(["unknown_resource", "unknown_action", "no_actor", "unknown_actor", "actor_disabled"]);

/** Why a decision came out as it did. It renders on the server and in the browser alike. */
export function ExplainView({ explanation, verdict }: ExplainViewProps): ReactNode {
  const { reason, matchingPermissions, evaluatedPermissions, omitted, missing, fields, scopeFilter, access } = explanation;
  const others = evaluatedPermissions.filter(({ matched }) => !matched);
  return (
    <div className="flex min-w-0 flex-col gap-5">
      {verdict ?? <Verdict explanation={explanation} />}
      {!decidedEarly.has(reason) && (
        <>
          {!verdict && missing && missing.length > 0 && <Part title="Missing values" note="What isn’t supplied is unknown, and never grants."><MissingList names={missing} /></Part>}
          <Part title="Matching grants" note={matchingPermissions.length > 1 && plural(matchingPermissions.length, "grant")}>
            {matchingPermissions.length === 0 ? <p className="rounded-lg border border-dashed px-3 py-2.5 text-muted">The actor holds no grant that counts in this request.</p> : (
              <ul className="divide-y rounded-lg border">{matchingPermissions.map((grant, i) => <GrantCard key={i} grant={grant} general={verdict !== undefined} />)}</ul>
            )}
          </Part>
          <NearMisses grants={others} />
          {explanation.arguments.length > 0 && <Part title="Arguments"><ArgumentList resolutions={explanation.arguments} /></Part>}
          {fields && fields.visible.length + fields.hidden.length > 0 && <Part title="Fields"><FieldList fields={fields} /></Part>}
          <Part title="Resulting filter" note={reaches[access]}><CodeBlock code={scopeFilter} /></Part>
          <UnrelatedGrants grants={others} omitted={omitted} />
        </>
      )}
    </div>
  );
}
