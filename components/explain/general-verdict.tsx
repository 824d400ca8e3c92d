import type { ReactNode } from "react";
import type { Explanation } from "@/lib/engine/explain";
import { VerdictBox } from "./verdict";

interface GeneralVerdictProps {
  explanation: Explanation;
  actor: string;
  resource: string;
  action: string;
}

/** The verdict on a question about no record in particular, where a check would only say that it lacks the record. */
export function GeneralVerdict({ explanation: { access, reason, summary, missing = [] }, actor, resource, action }: GeneralVerdictProps): ReactNode {
  const may = `\`${actor}\` may ${action}`;
  const needed = missing.filter((name) => !name.startsWith("record.")).map((name) => `\`${name}\``).join(", ");
  if (access === "all") return <VerdictBox access="allowed">{reason === "granted" ? summary : `${may} every ${resource} record.`}</VerdictBox>;
  if (access === "some") {
    return <VerdictBox access="conditional">{`${may} some ${resource} records: those that pass the filter below.${needed && ` A request that supplies ${needed} may reach more.`}`}</VerdictBox>;
  }
  if (reason === "denied_by_rule") return <VerdictBox access="denied">{summary}</VerdictBox>;
  if (needed) return <VerdictBox access="conditional">{`Whether ${may} ${resource} turns on ${needed}. A request without that is denied.`}</VerdictBox>;
  const holdsNowhere = reason === "missing_values" || reason === "scope_mismatch";
  return <VerdictBox access="none" word="No access">{holdsNowhere ? `\`${actor}\` may not ${action} any ${resource} record: no grant’s condition can hold in this request.` : summary}</VerdictBox>;
}
