import { rowSchemas } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import { policyType } from "../policy-type";
import { referring } from "../relationships";

const { shape } = rowSchemas.resource;

export const resources = policyType("resource", policyTables.resources, {
  description: "The kinds of record that permissions are about. The attributes are written as in the policy file.",
  id: { client: shape.id },
  attributes: {
    description: { schema: shape.description.optional() },
    table: { schema: shape.table.optional(), description: "For SQL filters. Null means the resource's name." },
    primaryKey: { schema: shape.primaryKey.optional(), description: "Null means `id`." },
    instanceKey: { schema: shape.instanceKey.optional(), description: "The attribute that instance grants name. Null means the primary key." },
    attributes: { schema: shape.attributes.default({}), description: "By name: a type, or a type and a column." },
    relations: { schema: shape.relations.default({}) },
    actions: { schema: shape.actions.optional(), description: "By name, each action's type. Null means read, create, update and destroy." },
    arguments: { schema: shape.arguments.default({}) },
    scopeThrough: { schema: shape.scopeThrough.default([]), description: "The parents whose instance grants reach these records." },
  },
  relationships: {
    domain: { one: { domains: "domain" } },
    scopes: referring("scopes", "scope", "resource"),
    fieldGroups: referring("field-groups", "fieldGroup", "resource"),
    records: referring("records", "record", "resource"),
  },
});
