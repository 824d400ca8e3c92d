import { z } from "zod";
import type { Attribute } from "../../../jsonapi/resource";
import { booleanSchema, expressionSchema, nameSchema, namesSchema, textSchema } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import type { Context } from "../context";
import { policyType } from "../policy-type";

/** As in the policy file, `true` and `false` need no quotes. */
const expression = z.preprocess((value) => (typeof value === "boolean" ? String(value) : value), expressionSchema.nullish());

const attributes: Record<string, Attribute<Context>> = {
  name: { schema: nameSchema, writable: "create" },
  where: { schema: expression, description: "The condition, such as `author_id == actor.id`." },
  inherits: { schema: namesSchema.default([]), description: "Scopes that must hold too." },
  description: { schema: textSchema.nullish() },
  write: { schema: expression, description: "Deprecated. Replaces `where` for actions that aren't reads." },
  external: { schema: booleanSchema.default(false), description: "Declared by name only, for a service to give it meaning." },
};

export const scopes = policyType("scope", policyTables.scopes, {
  description: "Named conditions on a resource's records.",
  id: { parts: ["resource", "name"], delimiter: "|" },
  attributes,
  relationships: { resource: { one: { resources: "resource" }, required: true, writable: "create" } },
});

export const domainScopes = policyType("domainScope", policyTables.domainScopes, {
  description: "Scopes that reach every resource of a domain.",
  id: { parts: ["domain", "name"], delimiter: "|" },
  attributes,
  relationships: { domain: { one: { domains: "domain" }, required: true, writable: "create" } },
});
