import { z, type ZodType } from "zod";
import { parsePermission, type Permission } from "../../../engine/permission";
import { readingOf } from "../../../engine/reading";
import type { Attribute } from "../../../jsonapi/resource";
import type { PermissionRow } from "../../../policy/rows";
import { metadataSchema, textSchema } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import type { Context } from "../context";
import { permissionText } from "../grant-fields";
import { policyType } from "../policy-type";

function part(name: keyof Permission, schema: ZodType, description: string): Attribute<Context, PermissionRow> {
  return { schema, description, get: ({ string }) => parsePermission(string)[name] };
}

export const permissions = policyType("permission", policyTables.permissions, {
  description: "The grants that roles hold. The parts of the string are computed from it.",
  attributes: {
    string: { schema: permissionText.meta({ examples: ["post:*:update:own"] }), description: "`[!]resource:instance:action:scope[:field_group]`" },
    description: { schema: textSchema.nullish() },
    metadata: { schema: metadataSchema.nullish(), description: "Anything. The resolver passes it on." },
    resource: part("resource", z.string(), "A name, or `*`."),
    instanceId: part("instanceId", z.string().nullable(), "The id, unescaped. Null for a role-wide grant."),
    action: part("action", z.string(), "A name, a type such as `read*`, or `*`."),
    scope: part("scope", z.string().nullable(), "Null if it is empty."),
    fieldGroup: part("fieldGroup", z.string().nullable(), "Null if it shows every field."),
    deny: part("deny", z.boolean(), "Whether the string starts with `!`."),
    conditional: part("conditional", z.boolean(), "Whether it is a deny that blocks only where its scope holds."),
  },
  relationships: { role: { one: { roles: "role" }, required: true } },
  meta: ({ string }) => ({ reading: readingOf(parsePermission(string)) }),
});
