import { define, objectOf, type Endpoint, type Schema, type Schemas } from "../../jsonapi/openapi/document";
import { ifMatch, query } from "../../jsonapi/openapi/parameters";
import { allSections, formatVersion, type Section } from "../../policy/file/sections";
import { dateOrders, importKinds } from "../../policy/import/tables";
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

const [text, count, yesOrNo]: [Schema, Schema, Schema] = [{ type: "string" }, { type: "integer" }, { type: "boolean" }];
const listOf = (items: Schema, description?: string): Schema => ({ type: "array", items, description });
const dryRun = query("dryRun", "Only report what would happen.", yesOrNo);

const impactLine = objectOf({
  effect: { enum: ["gain", "loss", "change"] },
  resource: text,
  action: text,
  before: { ...text, description: "The condition on which they may act now." },
  after: text,
  tenant: { type: ["string", "null"], description: "Null is outside any tenant, and in every tenant that has no line of its own." },
  exceptTenants: listOf(text, "The tenants in which their access stays as it is."),
  count,
  actors: listOf(objectOf({ id: text, name: { type: ["string", "null"] } }), "The first of them."),
}, ["effect", "resource", "action", "count"]);

const outcome = objectOf({
  revision: { ...count, description: "The new revision, or the current one if nothing was changed." },
  warnings: listOf({ type: "object" }),
  warningCount: count,
  changeCount: count,
  impact: { ...objectOf({ lines: listOf(impactLine), omitted: count, records: { ...count, description: "How many known records change. No line covers them." } }, ["lines"]), description: "In a dry run: who gains and who loses what." },
  brokenTests: listOf({ type: "object" }, "In a dry run: the stored tests that would begin to fail."),
}, ["revision", "warnings"]);

const testFiles = listOf(objectOf({ name: text, source: { ...text, description: "The file, in YAML." } }, ["name", "source"]));
const testFile = { name: "posts.yaml", source: "resource: post\ntests:\n  - name: Alice reads\n    assert_can: {actor: alice, action: read}\n" };
const testReport = objectOf({
  revision: count,
  passed: count,
  failed: { ...count, description: "Errors included." },
  errored: count,
  tests: listOf(objectOf({ file: text, name: text, status: { enum: ["passed", "failed", "error"] } })),
}, ["revision", "passed", "failed", "tests"]);

export function policyEndpoints(schemas: Schemas): Endpoint[] {
  const schema = define(schemas, "PolicyFile", objectOf({ version: { type: "integer", const: formatVersion }, ...sections }, ["version"]));
  const answers = answering("What was done, or in a dry run would be.", define(schemas, "PolicyOutcome", outcome));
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
        dryRun,
        query("sections", `Replace only these, comma-separated: ${sectionNames}.`),
        ifMatch,
      ],
      requestBody: { required: true, content: Object.fromEntries(fileTypes.map((type) => [type, { schema, example }])) },
      responses: answers,
    },
    {
      ...shared, method: "POST", path: "/api/import", operationId: "importFile", summary: "Import a spreadsheet or a Casbin policy",
      description: "As one revision. A 422 lists every error, and changes nothing. Needs an `admin` key.",
      parameters: [
        dryRun,
        query("kind", "What the file holds. By default it is told from the file.", { enum: importKinds }),
        query("replace", "Also remove the rows of that kind which the file lacks.", yesOrNo),
        query("declare", "Declare the resources, actions and scopes that the file names and the policy lacks.", yesOrNo),
        query("dateOrder", "How to read a date such as 03/04/2027.", { enum: dateOrders }),
        query("encoding", "Such as `windows-1252`."),
        ifMatch,
      ],
      requestBody: { required: true, content: { "text/csv": { schema: text, example: "actor,role\nalice,viewer\n" } } },
      responses: answers,
    },
    {
      ...shared, method: "GET", path: "/api/policy-tests", operationId: "listPolicyTests", summary: "The stored policy tests",
      description: "Needs an `audit` key.",
      responses: answering("Their files.", objectOf({ files: testFiles }, ["files"])),
    },
    {
      ...shared, method: "POST", path: "/api/policy-tests/run", operationId: "runPolicyTests", summary: "Run policy tests",
      description: "Runs the given `files`, or else the stored ones, against the current policy. Needs an `audit` key.",
      requestBody: { required: true, content: { "application/json": { schema: objectOf({ files: testFiles }), example: { files: [testFile] } } } },
      responses: answering("A failed test is a 200 too.", testReport),
    },
  ];
}
