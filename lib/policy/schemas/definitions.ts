import { z } from "zod";
import { actionTypes, maskNames, relationKinds } from "../../engine/definitions";
import { valueTypes } from "../../expr/values";
import { dictionary, expected, listOf, oneOf, settings, shortOrLong } from "./structure";
import { labelSchema, nameSchema, textSchema } from "./values";

const typeSchema = oneOf(valueTypes);
const actionTypeSchema = oneOf(actionTypes);

export const namesSchema = listOf(nameSchema);
export const labelsSchema = listOf(labelSchema);

export const attributesSchema = dictionary(labelSchema, shortOrLong(typeSchema, settings({ type: typeSchema.optional(), column: labelSchema.optional() })));

export const relationsSchema = dictionary(
  labelSchema,
  settings({
    kind: oneOf(relationKinds).optional(),
    resource: nameSchema.optional(),
    foreignKey: labelSchema.optional(),
    attributes: attributesSchema.optional(),
    column: labelSchema.optional(),
  }),
);

export const actionsSchema = dictionary(nameSchema, actionTypeSchema);

export const argumentsSchema = dictionary(labelSchema, settings({ fromPath: textSchema.optional(), forActions: namesSchema.optional() }));

export const scopeThroughSchema = listOf(settings({ relation: labelSchema, actions: listOf(actionTypeSchema).optional() }));

export const fieldsSchema = shortOrLong(z.literal("all", { error: ({ input }) => expected("a list of fields, or `all`", input) }), labelsSchema);

export const maskSchema = dictionary(labelSchema, oneOf(maskNames));
