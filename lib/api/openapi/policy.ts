import { define, objectOf, type Endpoint, type Schema, type Schemas } from "../../jsonapi/openapi/document";
import { ifMatch, query } from "../../jsonapi/openapi/parameters";
import { allSections, formatVersion, type Section } from "../../policy/file/sections";
import { answering } from "./answering";

const byName = (description: string): Schema => ({ type: "object", additionalProperties: true, description });

const sections: Record<Section, Schema> = {
  domains: byName("By name, each with its `scopes`."),
  resources: byName("By name, each with its `attributes`, `relations`, `actions`, `scopes` and `fieldGroups`."),
  roles: byName("By id, each with its `permissions` and what it `inherits`."),
  groups: byName("By id, each with its `roles`."),
  actors: byName("By id, each with its `attributes`, `groups` and `roles`."),
  shares: { type: "array", items: { type: "object" }, description: "Each has a `permission`, and an `actor` or a `group`." },
  records: byName("By resource, and then by key."),
};

const sectionNames = allSections.map((name) => `\`${name}\``).join(", ");
const fileTypes = ["application/json", "application/yaml"];

export function policyEndpoints(schemas: Schemas): Endpoint[] {
  const schema = define(schemas, "PolicyFile", objectOf({ version: { type: "integer", const: formatVersion }, ...sections }, ["version"]));
  const shared = { path: "/api/policy", tags: ["policy"] };
  const example = { version: formatVersion, resources: { post: {} }, roles: { viewer: { permissions: ["post:*:read:always"] } } };
  return [
    {
      ...shared, method: "GET", operationId: "exportPolicy", summary: "Export the policy",
      description: "JSON, or YAML by `Accept`. Needs an `audit` key.",
      parameters: [query("sections", `Only these, comma-separated: ${sectionNames}.`), query("format", "In place of `Accept`.", { enum: ["json", "yaml"] })],
      responses: answering("The file.", schema, fileTypes),
    },
    {
      ...shared, method: "PUT", operationId: "importPolicy", summary: "Replace the policy",
      description: "Makes the stored policy equal to the file, as one revision: whatever the file lacks is deleted. A 422 lists every error, and changes nothing. Needs an `admin` key.",
      parameters: [
        query("dryRun", "Only report what would happen.", { type: "boolean" }),
        query("sections", `Replace only these, comma-separated: ${sectionNames}.`),
        ifMatch,
      ],
      requestBody: { required: true, content: Object.fromEntries(fileTypes.map((type) => [type, { schema, example }])) },
      responses: answering("It was saved.", objectOf({ revision: { type: "integer" }, warnings: { type: "array", items: { type: "object" } } }, ["revision", "warnings"])),
    },
  ];
}
