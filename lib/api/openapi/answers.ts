import { z } from "zod";
import { reasons } from "../../engine/check";

// What the resolver answers. Nothing parses with these: the tests hold real answers up to them.

const names = z.array(z.string());
const text = z.string().nullable();
const anyObject = z.looseObject({});
const access = z.enum(["all", "some", "none"]);

const revision = z.int().describe("The revision that the answer was computed at.");
const ignored = names.optional().describe("The given roles and groups that don't exist, and were skipped.");
const answer = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodType => z.looseObject({ ...shape, ignored, revision });

const verdict = {
  allowed: z.boolean(),
  reason: z.enum(reasons),
  missing: names.optional().describe("With `missing_values`: what wasn't supplied, such as `record.status`."),
};

const evaluated = z.looseObject({
  permission: z.string(),
  matched: z.boolean().describe("Whether it is for this resource, action and id."),
  reason: z.string(),
  source: text.describe("Such as `role:editor`, or `share`."),
  description: text,
  via: names.describe("How the actor came by it."),
  scope: text,
  scopeDescription: text,
  value: z.boolean().nullable().describe("What it came to. Null is unknown, or that it didn't match."),
  condition: anyObject.nullable().describe("Its condition as a tree of `parts`, each with its `expression`, `value` and `detail`."),
});

const grants = z.array(z.object({ string: z.string(), description: text, source: text, metadata: anyObject.nullable() }));

export const answers = {
  check: answer({ ...verdict, traceId: text.optional().describe("Finds the decision in the decision log.") }),
  checkMany: z.looseObject({ results: z.array(z.looseObject({ ...verdict, ignored })).describe("In the order of `checks`."), revision }),
  explain: answer({
    ...verdict,
    decision: z.enum(["allow", "deny"]),
    summary: z.string().describe("The verdict in a sentence."),
    matchingPermissions: z.array(evaluated),
    evaluatedPermissions: z.array(evaluated).describe("The matching ones, and then the others that the actor holds."),
    omitted: z.int().describe("How many more the actor holds."),
    scopeFilter: z.string().describe("The decision as a filter."),
    text: z.string().describe("The whole explanation, for a terminal or a log."),
  }),
  filter: answer({
    kind: z.enum(["all", "none", "where"]),
    expression: z.string().describe("The filter, written as a scope."),
    traceId: text.describe("Finds the request in the decision log."),
    missing: names.optional().describe("The request values for want of which records may be left out."),
    reason: z.enum(reasons).optional().describe("Why the request itself rules every record out."),
    ast: anyObject,
    sql: z.object({ text: z.string().describe("Safe after `WHERE` or `AND`."), values: z.array(z.unknown()).describe("For `$1` and onward.") }),
    prisma: z.union([z.object({ where: anyObject }), z.object({ unsupported: z.string().describe("Why Prisma can't express it.") })]),
  }),
  redact: answer({
    results: z.array(z.object({
      allowed: z.boolean(),
      record: anyObject.nullable().describe("What the actor may see of it. Null where it isn't allowed."),
      hidden: names,
      masked: names,
      can: z.record(z.string(), z.boolean()).describe("By action."),
    })),
  }),
  capabilities: answer({
    capabilities: z.array(z.looseObject({
      resource: z.string(),
      action: z.string(),
      access,
      denied: z.boolean().describe("A deny blocks every record."),
      scopes: names,
      instanceIds: names,
      fieldGroups: names,
    })),
  }),
  whoCan: z.looseObject({
    actors: z.array(z.looseObject({
      id: z.string(),
      access,
      via: names.describe("How the actor came by the access, such as `group:newsroom`, `role:editor`."),
      paths: z.array(z.object({ via: names, permissions: names, omitted: z.int() })).describe("Every way in which it has access, each with its first few permissions."),
    })).describe("By id."),
    undecided: z.object({ count: z.int(), missing: names }).optional().describe("On the first page: how many actors were left out for want of which values."),
    otherTenants: names.optional().describe("On the first page: up to 20 other tenants, in which the answer may differ."),
    total: z.int(),
    nextCursor: text,
    revision,
  }),
  permissions: z.looseObject({
    actor: z.string(),
    validUntil: z.iso.datetime().nullable().describe("The next expiry among the actor's grants."),
    permissions: grants,
    revision,
  }),
  holdings: answer({
    validUntil: z.iso.datetime().nullable().describe("The next expiry among the actor's grants."),
    refusal: z.enum(["no_actor", "unknown_actor", "actor_disabled"]).nullable().describe("Why the actor can do nothing at all."),
    attributes: anyObject.describe("Those of the actor's that some scope reads."),
    permissions: grants,
    tenantDenies: z.array(z.object({ tenant: z.string(), permissions: grants })).describe("If `tenant` was left out: each tenant's denies, which then block."),
    modelTag: z.string(),
    model: anyObject.optional().describe("The domains and resources, if the request's `modelTag` is another."),
  }),
  model: z.looseObject({ domains: anyObject.describe("As in the policy file."), resources: anyObject.describe("As in the policy file."), revision }),
};
