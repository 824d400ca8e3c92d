import type { JsonObject } from "../../base/json";
import type { BoundField } from "../../dequel/schema";
import { datetimeAt } from "../../expr/time";
import { and, field, literal } from "../../expr/tree";
import { defineTable, type SearchTable } from "../search/table";
import { endpoints, type Decision } from "./entry";
import { timeOfTrace } from "./trace-id";

const reasons = [
  "granted", "denied_by_rule", "no_permission", "scope_mismatch", "missing_values", "unknown_actor", "actor_disabled", "no_actor", "unknown_resource", "unknown_action",
];

const parsed = (text: string | null): JsonObject => (text === null ? {} : JSON.parse(text));

const table = defineTable<Decision>({
  name: "decisions",
  fields: {
    id: "uuid",
    at: "datetime",
    actor: "string?",
    resource: "string?",
    action: "string?",
    recordId: "string?",
    tenant: "string?",
    allowed: "boolean?",
    reason: { type: "string?", values: reasons },
    revision: "integer",
    endpoint: { type: "string", values: endpoints },
    caller: "string",
    requestId: "string",
  },
  words: ["actor", "resource", "action", "recordId", "requestId"],
  defaultSort: ["-at"],
  read({ id, at, revision, endpoint, caller, request_id: requestId, allowed, reason, actor, resource, action, record_id: recordId, tenant, inputs, outcome }) {
    const labelled = Object.entries({ resource, action, id: recordId, tenant }).filter(([, value]) => value !== null);
    const request = { actor, ...Object.fromEntries(labelled), ...parsed(inputs) };
    return { id, at: at.toISOString(), revision, endpoint, caller, requestId, allowed, reason, actor, resource, action, recordId, tenant, request, outcome: parsed(outcome) };
  },
});

/** Ids have no index of their own, so a search for one also says when it was made. */
const idField: BoundField = {
  kind: "field",
  type: "uuid",
  where(test) {
    const condition = test(field(table.key));
    if (condition.kind !== "compare" || condition.operator !== "==" || condition.right.kind !== "literal") return condition;
    const at = datetimeAt(timeOfTrace(String(condition.right.value)) ?? 0) ?? null;
    return and([condition, { kind: "compare", operator: "==", left: field({ name: "at", type: "datetime", column: "at" }), right: literal("datetime", at) }]);
  },
};

export const decisionsTable: SearchTable<Decision> = {
  ...table,
  schema: { ...table.schema, resolve: (name) => (name === "id" ? idField : table.schema.resolve(name)) },
};
