import { z, type ZodObject, type ZodType } from "zod";
import { define, fromZod, type Endpoint, type Schemas } from "../../jsonapi/openapi/document";
import { query } from "../../jsonapi/openapi/parameters";
import { pascal } from "../../jsonapi/openapi/schemas";
import { holdingsRequest } from "../resolver/holdings";
import { capabilitiesRequest, checkManyRequest, checkRequest, explainRequest, filterRequest, permissionsQuery, redactRequest, whoCanRequest } from "../resolver/requests";
import { answering } from "./answering";
import { answers } from "./answers";

interface Question {
  name: string;
  summary: string;
  description: string;
  request: ZodObject;
  answer: ZodType;
  /** A body. Without one it is a GET, and `request` is its query string. */
  example?: object;
}

const asking = { actor: "alice", resource: "post" };
const record = { id: "p1", author_id: "alice", status: "draft" };

const questions: Question[] = [
  {
    name: "check", summary: "May this actor do this?", request: checkRequest, answer: answers.check,
    description: "A value that a scope needs and the request lacks is unknown, and unknown grants nothing.",
    example: { ...asking, action: "update", record },
  },
  {
    name: "check-many", summary: "Many checks at once", request: checkManyRequest, answer: answers.checkMany,
    description: "All of them are answered at one revision.",
    example: { ...asking, checks: [{ action: "read", id: "p1" }, { action: "create" }] },
  },
  {
    name: "filter", summary: "Which records may it reach?", request: filterRequest, answer: answers.filter,
    description: "The decision as a condition for your own query, in SQL and for Prisma. It selects the records that a check would allow.",
    example: { ...asking, action: "read" },
  },
  {
    name: "redact", summary: "What may it see of these?", request: redactRequest, answer: answers.redact,
    description: "Applies field groups and masks, record by record.",
    example: { ...asking, records: [record], can: ["update"] },
  },
  {
    name: "capabilities", summary: "What can it do at all?", request: capabilitiesRequest, answer: answers.capabilities,
    description: "The access to every action of one resource, or of all. For menus and buttons.",
    example: asking,
  },
  {
    name: "explain", summary: "Why?", request: explainRequest, answer: answers.explain,
    description: "A check, with the part that each permission played. Needs an `audit` key.",
    example: { ...asking, action: "update", record },
  },
  {
    name: "who-can", summary: "Who may do this?", request: whoCanRequest, answer: answers.whoCan,
    description: "With `id` or `record`, exactly the stored actors that a check allows. Otherwise those that can reach any record. Needs an `audit` key.",
    example: { resource: "post", action: "update", record },
  },
  {
    name: "permissions", summary: "An actor's permission strings", request: permissionsQuery, answer: answers.permissions,
    description: "For services that decide for themselves. An unknown or disabled actor has none. Honours `If-None-Match`.",
  },
  {
    name: "holdings", summary: "All that is needed to decide for an actor", request: holdingsRequest, answer: answers.holdings,
    description: "What the embedded evaluator asks: the actor's grants and attributes, and the model if it has changed, at one revision.",
    example: { actor: "alice", tenant: null, modelTag: "" },
  },
  {
    name: "model", summary: "The domains and resources", request: z.object({}), answer: answers.model,
    description: "For services that decide for themselves. Honours `If-None-Match`.",
  },
];

export function resolverEndpoints(schemas: Schemas): Endpoint[] {
  return questions.map(({ name, summary, description, request, answer, example }) => {
    const [requestName, answerName] = [`${pascal(name)}Request`, `${pascal(name)}Answer`];
    const given = fromZod(schemas, requestName, request, "input");
    const shared = {
      path: `/api/resolver/${name}`, operationId: `resolve${pascal(name)}`, tags: ["resolver"], summary, description,
      responses: answering("The answer.", define(schemas, answerName, fromZod(schemas, answerName, answer, "output"))),
    };
    if (example) return { ...shared, method: "POST", requestBody: { required: true, content: { "application/json": { schema: define(schemas, requestName, given), example } } } };
    const parameters = Object.entries(given.properties ?? {}).map(([each, schema]) => ({ ...query(each, schema.description, schema), required: given.required?.includes(each) ?? false }));
    return { ...shared, method: "GET", parameters };
  });
}
