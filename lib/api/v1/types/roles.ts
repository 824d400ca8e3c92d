import { z } from "zod";
import { defineAction } from "../../../jsonapi/action";
import { notFound, quote, refusal } from "../../../jsonapi/faults";
import { newId, pairId, type RoleRow } from "../../../policy/rows";
import { idSchema, textSchema } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import { editOf, policyOf, type Context } from "../context";
import { policyType } from "../policy-type";
import { paired, referring } from "../relationships";

function ancestors({ id }: RoleRow, context: Context): string[] {
  const found = new Set([id]);
  for (const role of found) for (const { parent } of policyOf(context).where("inheritance", "role", role)) found.add(parent);
  return [...found].slice(1).sort();
}

const clone = defineAction({
  name: "clone",
  description: "Copies a role with its permissions and what it inherits, but not its holders.",
  method: "POST",
  path: "/:id/clone",
  arguments: z.object({
    id: z.string(),
    newId: idSchema.describe("The copy's id."),
    description: textSchema.nullish().describe("By default, the original's."),
  }),
  query: ["newId", "description"],
  returns: "resource",
  run({ id, newId: role, description }, context: Context): RoleRow {
    const edit = editOf(context);
    const original = edit.get("role", id);
    if (!original) throw notFound("roles", id);
    if (edit.get("role", role)) throw refusal(409, "already_exists", `${quote(role)} is already among the roles.`, null);
    const copy = { id: role, description: description === undefined ? original.description : description };
    edit.put("role", copy);
    for (const permission of edit.where("permission", "role", id)) edit.put("permission", { ...permission, id: newId(), role });
    for (const { parent } of edit.where("inheritance", "role", id)) edit.put("inheritance", { id: pairId(role, parent), role, parent });
    return copy;
  },
});

export const roles = policyType("role", policyTables.roles, {
  description: "Named sets of permissions. A role also has the permissions of those that it inherits.",
  id: { client: idSchema },
  attributes: {
    description: { schema: textSchema.nullish() },
    inheritsAll: { schema: z.array(z.string()), get: ancestors, description: "Every role that it inherits, at any remove. Sent only when `fields[roles]` names it." },
  },
  relationships: {
    inherits: paired("roles", "inheritedBy", "inheritance", "role"),
    inheritedBy: paired("roles", "inherits", "inheritance", "parent"),
    permissions: referring("permissions", "permission", "role"),
    assignments: referring("assignments", "assignment", "role"),
  },
  defaultFields: ["description", "inherits", "inheritedBy", "permissions", "assignments"],
  actions: [clone],
});
