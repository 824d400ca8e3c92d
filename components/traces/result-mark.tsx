import type { ReactNode } from "react";
import { AccessMark } from "@/components/ui/access-mark";
import { plural } from "@/components/ui/format";
import type { Decision } from "@/lib/store/decisions/entry";

const reasons = new Map([
  ["granted", "Granted"],
  ["denied_by_rule", "A deny applies"],
  ["no_permission", "No permission"],
  ["scope_mismatch", "Outside the scope"],
  ["missing_values", "Values were missing"],
  ["unknown_actor", "Unknown actor"],
  ["actor_disabled", "The actor is disabled"],
  ["no_actor", "No actor"],
  ["unknown_resource", "Unknown resource"],
  ["unknown_action", "Unknown action"],
  ["invalid_request", "Not a valid request"],
]);

const filters = new Map([["all", "Every record"], ["where", "Some records"], ["none", "No record"]]);

type Result = Pick<Decision, "allowed" | "reason" | "outcome">;

export const reasonWords = (reason: string | null): string => reasons.get(reason ?? "") ?? reason ?? "No record passes the filter";

/** Why, for a check. For a filter or a list of permissions, what it came to. */
export function resultWords({ reason, outcome }: Result): string {
  if (typeof outcome.count === "number") return plural(outcome.count, "permission");
  return reason === null ? (filters.get(String(outcome.kind)) ?? "") : reasonWords(reason);
}

export function ResultMark({ result: { allowed, outcome }, filled }: { result: Result; filled?: boolean }): ReactNode {
  if (allowed === null) return <span className="text-xs font-medium text-muted">Listed</span>;
  return <AccessMark filled={filled} access={!allowed ? "denied" : outcome.kind === "where" ? "conditional" : "allowed"} />;
}
