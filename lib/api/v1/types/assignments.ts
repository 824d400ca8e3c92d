import { policyTables } from "../../../store/search/policy-tables";
import { expiry, holder, terms } from "../grant-fields";
import { policyType } from "../policy-type";

export const assignments = policyType("assignment", policyTables.assignments, {
  description: "A role, given to an actor or a group.",
  attributes: terms,
  relationships: { role: { one: { roles: "role" }, required: true }, holder },
  meta: expiry,
});
