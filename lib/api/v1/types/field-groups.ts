import { rowSchemas } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import { policyType } from "../policy-type";

const { shape } = rowSchemas.fieldGroup;

export const fieldGroups = policyType("fieldGroup", policyTables.fieldGroups, {
  description: "Sets of a resource's fields that a permission can open to a reader.",
  id: { parts: ["resource", "name"], delimiter: "|" },
  attributes: {
    name: { schema: shape.name, writable: "create" },
    description: { schema: shape.description.optional() },
    fields: { schema: shape.fields.default([]) },
    except: { schema: shape.except.default([]), description: "What `all` leaves out." },
    inherits: { schema: shape.inherits.default([]) },
    mask: { schema: shape.mask.default({}), description: "By field, how its value is masked." },
  },
  relationships: { resource: { one: { resources: "resource" }, required: true, writable: "create" } },
});
