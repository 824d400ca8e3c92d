import { z, type ZodType } from "zod";
import { reasons } from "../../engine/check";
import { define, fromZod, type Endpoint, type Operation, type Schemas } from "../../jsonapi/openapi/document";
import { actionSearch, evaluationRequest, evaluationsRequest, resourceSearch, subjectSearch } from "../authzen/requests";
import { discoveryPath, paths } from "../authzen/routes";

const decision = z.object({
  decision: z.boolean(),
  context: z.object({
    reason: z.enum(reasons).optional(),
    missing: z.array(z.string()).optional(),
    traceId: z.string().optional(),
    error: z.object({ status: z.int(), message: z.string() }).optional().describe("Why an item of a batch couldn't be evaluated."),
  }).optional().describe("Only on a deny."),
});

const found = (result: ZodType): ZodType => z.object({
  page: z.object({ next_token: z.string().describe("Empty on the last page."), count: z.int(), total: z.int().optional() }).optional(),
  results: z.array(result),
});
const entity = z.object({ type: z.string(), id: z.string() });
const metadata = z.object(Object.fromEntries(["policy_decision_point", ...Object.keys(paths)].map((name) => [name, z.url()])));

const [subject, action, resource] = [{ type: "user", id: "alice" }, { name: "read" }, { type: "post", id: "p1" }];

const calls = [
  {
    name: "Evaluation", path: paths.access_evaluation_endpoint, summary: "One decision", description: "A deny is a 200.",
    request: evaluationRequest, answer: decision, example: { subject, action, resource },
  },
  {
    name: "Evaluations", path: paths.access_evaluations_endpoint, summary: "Many decisions", description: "In order, at one revision. With no `evaluations`, the answer is one decision.",
    request: evaluationsRequest, answer: z.union([z.object({ evaluations: z.array(decision) }), decision]), example: { subject, resource, evaluations: [{ action }, { action: { name: "destroy" } }] },
  },
  {
    name: "SubjectSearch", path: paths.search_subject_endpoint, summary: "Who may do this?", description: "Searches the stored actors. Needs an `audit` key.",
    request: subjectSearch, answer: found(entity), example: { subject: { type: "user" }, action, resource },
  },
  {
    name: "ResourceSearch", path: paths.search_resource_endpoint, summary: "On which records?", description: "Searches the known records. Needs an `audit` key.",
    request: resourceSearch, answer: found(entity), example: { subject, action, resource: { type: "post" }, page: { limit: 50 } },
  },
  {
    name: "ActionSearch", path: paths.search_action_endpoint, summary: "Which actions?", description: "Needs an `audit` key.",
    request: actionSearch, answer: found(z.object({ name: z.string() })), example: { subject, resource },
  },
];

export function authzenEndpoints(schemas: Schemas): Endpoint[] {
  const named = (name: string, schema: ZodType, side: "input" | "output"): ReturnType<typeof define> => define(schemas, `Authzen${name}`, fromZod(schemas, `Authzen${name}`, schema, side));
  const responses = (name: string, answer: ZodType): Operation["responses"] => ({
    200: { description: "The answer.", content: { "application/json": { schema: named(`${name}Answer`, answer, "output") } } },
    default: { description: "What went wrong.", content: { "application/json": { schema: { type: "string" } } } },
  });
  const tags = ["authzen"];
  return [
    ...calls.map(({ name, request, answer, example, ...rest }) => ({
      ...rest, method: "POST", operationId: `authzen${name}`, tags, responses: responses(name, answer),
      requestBody: { required: true, content: { "application/json": { schema: named(`${name}Request`, request, "input"), example } } },
    })),
    { method: "GET", path: discoveryPath, operationId: "authzenDiscovery", tags, summary: "Where the endpoints are", description: "Needs no key.", security: [], responses: responses("Discovery", metadata) },
  ];
}
