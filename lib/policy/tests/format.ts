import { z } from "zod";
import { reasons } from "../../engine/check";
import { actionTypes } from "../../engine/definitions";
import { idSchema, jsonObjectSchema, labelSchema, listOf, oneOf, permissionSchema, settings, textSchema, timeSchema } from "../schemas";
import type { Layout } from "../text/tree";

// AshGrant's format for policy tests, with Grantbook's additions.

export const assertionKinds = ["assert_can", "assert_cannot", "assert_fields_visible", "assert_fields_hidden"] as const;
export type AssertionKind = (typeof assertionKinds)[number];

const key = z.union([textSchema, z.int()], { error: "Expected an id." }).transform(String);

export const assertionSchema = settings({
  actor: key.optional(),
  resource: labelSchema.optional(),
  action: labelSchema.optional(),
  action_type: oneOf(actionTypes).optional(),
  id: key.optional(),
  record: jsonObjectSchema.optional(),
  changes: jsonObjectSchema.optional(),
  arguments: jsonObjectSchema.optional(),
  context: jsonObjectSchema.optional(),
  tenant: labelSchema.optional(),
  now: timeSchema.optional(),
  reason: oneOf(reasons).optional(),
  fields: listOf(labelSchema).optional(),
});

/** Null is a value for these, and differs from leaving them out. */
export const nullables = ["actor", "tenant", "id"] as const;

export type Assertion = Omit<z.output<typeof assertionSchema>, (typeof nullables)[number]> & { [Member in (typeof nullables)[number]]?: string | null };

export const holdingsSchema = settings({
  id: key.pipe(idSchema).optional(),
  permissions: listOf(permissionSchema).optional(),
  roles: listOf(idSchema).optional(),
  groups: listOf(idSchema).optional(),
});

export const testsLayout: Layout = {
  isLarge: () => false,
  typeAt([section, , member, detail]) {
    if (section === "actors") return ["id", "permissions", "roles", "groups"].includes(String(member)) ? "text" : "any";
    return ["record", "changes", "arguments", "context"].includes(String(detail)) ? "any" : "text";
  },
};
