import { rowSchemas } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import { policyType } from "../policy-type";

const { shape } = rowSchemas.record;

export const records = policyType("record", policyTables.records, {
  description: "The records that Grantbook knows by key, for the console, for searches, and for checks that send only an id.",
  id: { parts: ["resource", "key"], delimiter: "|", rest: true },
  attributes: {
    key: { schema: shape.key, writable: "create" },
    values: { schema: shape.values.default({}), description: "A write replaces them all." },
  },
  relationships: { resource: { one: { resources: "resource" }, required: true, writable: "create" } },
  routes: [{ kind: "post", path: "/upsert", upsert: true, description: "For keeping records in step with a service. Name the record by its `id`." }],
});
