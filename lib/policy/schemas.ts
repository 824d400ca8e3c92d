import { z } from "zod";
import { memberId, pairId, type Holding, type Rows } from "./rows";
import { actionsSchema, argumentsSchema, attributesSchema, fieldsSchema, labelsSchema, maskSchema, namesSchema, relationsSchema, scopeThroughSchema } from "./schemas/definitions";
import { booleanSchema, expressionSchema, idSchema, jsonObjectSchema, labelSchema, metadataSchema, nameSchema, permissionSchema, textSchema, timeSchema } from "./schemas/values";

// These judge shapes. Whether a string parses, or names something that exists, is for the linter.

export * from "./schemas/definitions";
export * from "./schemas/structure";
export * from "./schemas/values";

const description = textSchema.nullable();
const scopeBody = { name: nameSchema, where: expressionSchema.nullable(), inherits: namesSchema, description, write: expressionSchema.nullable(), external: booleanSchema };
const holding = { actor: idSchema.nullable(), group: idSchema.nullable(), tenant: labelSchema.nullable(), expiresAt: timeSchema.nullable() };

const wrongId = { message: "The id doesn't match the row's other members.", path: ["id"] };
const hasOneHolder = ({ actor, group }: Holding): boolean => (actor === null) !== (group === null);
const wrongHolder = { message: "Give either an actor or a group.", path: ["actor"] };

/** Whole rows, with every member present. `.shape` has the schema of each member. */
export const rowSchemas = {
  domain: z.strictObject({ id: nameSchema, description }),
  domainScope: z.strictObject({ id: textSchema, domain: nameSchema, ...scopeBody }).refine((row) => row.id === memberId(row.domain, row.name), wrongId),
  resource: z.strictObject({
    id: nameSchema,
    description,
    domain: nameSchema.nullable(),
    table: labelSchema.nullable(),
    primaryKey: labelSchema.nullable(),
    instanceKey: labelSchema.nullable(),
    attributes: attributesSchema,
    relations: relationsSchema,
    actions: actionsSchema.nullable(),
    arguments: argumentsSchema,
    scopeThrough: scopeThroughSchema,
  }),
  scope: z.strictObject({ id: textSchema, resource: nameSchema, ...scopeBody }).refine((row) => row.id === memberId(row.resource, row.name), wrongId),
  fieldGroup: z
    .strictObject({ id: textSchema, resource: nameSchema, name: nameSchema, description, fields: fieldsSchema, except: labelsSchema, inherits: namesSchema, mask: maskSchema })
    .refine((row) => row.id === memberId(row.resource, row.name), wrongId),
  role: z.strictObject({ id: idSchema, description }),
  inheritance: z.strictObject({ id: textSchema, role: idSchema, parent: idSchema }).refine((row) => row.id === pairId(row.role, row.parent), wrongId),
  permission: z.strictObject({ id: idSchema, role: idSchema, string: permissionSchema, description, metadata: metadataSchema.nullable() }),
  group: z.strictObject({ id: idSchema, description }),
  actor: z.strictObject({ id: idSchema, name: textSchema.max(500, "A name can have at most 500 characters.").nullable(), type: labelSchema, disabled: booleanSchema, attributes: jsonObjectSchema }),
  membership: z.strictObject({ id: textSchema, actor: idSchema, group: idSchema }).refine((row) => row.id === pairId(row.actor, row.group), wrongId),
  assignment: z.strictObject({ id: idSchema, role: idSchema, ...holding }).refine(hasOneHolder, wrongHolder),
  share: z.strictObject({ id: idSchema, permission: permissionSchema, description, ...holding }).refine(hasOneHolder, wrongHolder),
  record: z.strictObject({ id: textSchema, resource: nameSchema, key: labelSchema, values: jsonObjectSchema }).refine((row) => row.id === memberId(row.resource, row.key), wrongId),
} satisfies { [K in keyof Rows]: z.ZodType<Rows[K]> };
