import { z } from "zod";
import { isFields, type Fields } from "../../base/json";
import { limits } from "../../base/limits";

// Unknown members are dropped, as the standard demands. Many gateways send null for a member that they leave out.

const fields = z.custom<Fields>(isFields, "Expected an object.").meta({ type: "object" });

const subject = z.object({
  type: z.string().describe("Must be the stored actor's `type`."),
  id: z.string(),
  properties: fields.nullish().describe("They overlay the actor's stored attributes."),
});
const resource = z.object({
  type: z.string(),
  id: z.string().describe("The record's key."),
  properties: fields.nullish().describe("The record. If they are left out, the known record with the `id` is used."),
});
const action = z.object({ name: z.string(), properties: fields.nullish().describe("The arguments.") });
const context = fields
  .refine(({ tenant }) => tenant === undefined || tenant === null || typeof tenant === "string", "Its `tenant` must be a string or null.")
  .meta({ type: "object" })
  .nullish()
  .describe("What scopes read as `context.x`. Its `tenant` is the tenant.");

export const evaluationRequest = z.object({ subject, action, resource, context });
export type Evaluation = z.output<typeof evaluationRequest>;

export const evaluationsRequest = z.object({
  subject: subject.nullish(),
  action: action.nullish(),
  resource: resource.nullish(),
  context,
  evaluations: z.array(fields).max(limits.batchSize, `A request holds at most ${limits.batchSize.toLocaleString("en")} of these.`).nullish()
    .describe("Each one's `subject`, `action`, `resource` or `context` replaces the request's."),
  options: z.object({ evaluations_semantic: z.enum(["execute_all", "deny_on_first_deny", "permit_on_first_permit"]).nullish() }).nullish(),
});

const page = z.object({
  token: z.string().nullish().describe("An earlier answer's `next_token`. The rest of the request must be the same."),
  limit: z.int().min(0).nullish().describe("At most 1,000, which is also the default and what 0 means."),
}).nullish();
export type PageRequest = z.output<typeof page>;

export const subjectSearch = z.object({ subject: subject.omit({ id: true }), action, resource, context, page });
export const resourceSearch = z.object({ subject, action, resource: resource.pick({ type: true }), context, page });
export const actionSearch = z.object({ subject, resource, context, page });
