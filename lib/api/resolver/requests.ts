import { z } from "zod";
import { isFields, type Fields } from "../../base/json";
import { limits } from "../../base/limits";
import { didYouMean } from "../../base/nearest";
import { pointerTo, Problem, type Fault } from "../../base/problem";

// Objects pass through as they are: copying would cost time, and lose a member named `__proto__`.
const fields = z.custom<Fields>(isFields, "Expected an object.").meta({ type: "object" });
const batch = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).max(limits.batchSize, `A request holds at most ${limits.batchSize.toLocaleString("en")} of these.`);

const givenActor = z.strictObject({
  id: z.string(),
  attributes: fields.optional().describe("They overlay the stored attributes."),
  roles: batch(z.string()).optional().describe("Added to the stored roles. Unknown ones are listed in the answer's `ignored`."),
  groups: batch(z.string()).optional().describe("Added to the stored groups."),
});

export const checkRequest = z.strictObject({
  actor: z.union([z.string(), z.null(), givenActor], "Expected an actor's id, null, or an object with `id`.").describe("Who is asking."),
  resource: z.string(),
  action: z.string(),
  id: z.union([z.string(), z.number(), z.null()], "Expected a string, a number or null.").optional().describe("The record's key. For a generic action, null says that no record is involved."),
  record: fields.optional().describe("Its relations are nested. If it is left out, the known record with the `id` is used."),
  changes: fields.optional().describe("An update must also be allowed on the record with these applied."),
  tenant: z.string().nullable().optional().describe("Null is no tenant. If it is left out, every tenant's denies block."),
  context: fields.optional(),
  arguments: fields.optional(),
});

const anyCheck = checkRequest.partial();

export const checkManyRequest = anyCheck.extend({ checks: batch(anyCheck).describe("The request's other members are their defaults.") });

const asOf = z.union([z.number(), z.string()], "Expected a revision's number, or a time.").optional().describe("A revision or a time. It sets the clock too.");

export const explainRequest = checkRequest.extend({ asOf });

export const whoCanRequest = checkRequest.omit({ actor: true }).extend({
  asOf,
  limit: z.int().min(1).max(limits.batchSize).optional().describe("The most actors in one answer. The default is 100."),
  cursor: z.string().nullable().optional().describe("The `nextCursor` of the page before."),
});

export const filterRequest = checkRequest.extend({
  query: z.string().optional().describe("A Dequel query, ANDed in."),
  alias: z.string().min(1).max(63).optional().describe("What the SQL calls the table."),
  firstParameter: z.int().min(1).max(65_535).optional().describe("The number of the SQL's first parameter."),
  form: z.enum(["where", "column"]).optional().describe("A `column` is never null, so it can be selected as a `can` flag."),
});

export const redactRequest = checkRequest.omit({ id: true, record: true, changes: true }).partial({ action: true }).extend({
  records: batch(fields),
  can: z.array(z.string()).max(100).optional().describe("Actions to check on each record."),
});

export const capabilitiesRequest = checkRequest.omit({ action: true, id: true, record: true, changes: true }).partial({ resource: true });

export const permissionsQuery = z.strictObject({
  actor: z.string(),
  tenant: z.string().optional().describe("Empty is no tenant. If it is left out, every tenant's denies are listed."),
  resource: z.string().optional().describe("Keeps the grants that can bear on this resource."),
});

const members = [...Object.keys(filterRequest.shape), ...Object.keys(givenActor.shape), "checks", "records", "can", "asOf", "limit", "cursor"];

function faultsOf(issue: z.core.$ZodIssue, base: readonly PropertyKey[]): Fault[] {
  const path = [...base, ...issue.path];
  const fault = (at: readonly PropertyKey[], detail: string): Fault => ({ code: "invalid_request", detail, source: { pointer: pointerTo(at) } });
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => fault([...path, key], `\`${key.slice(0, 100)}\` isn't a member of this request. ${(!members.includes(key) && didYouMean(key, members)) || ""}`.trim()));
  }
  if (issue.code === "invalid_union" && isFields(issue.input) && path.at(-1) === "actor") return (issue.errors.at(-1) ?? []).flatMap((inner) => faultsOf(inner, path));
  const name = path.length === 0 ? "The body" : `\`${path.join(".")}\``;
  return [fault(path, issue.input === undefined ? `${name} is required.` : `${name}: ${issue.message}`)];
}

/** Throws a 400 that points at each thing that is wrong. `base` is the path to `value` in the body. */
export function parseRequest<Schema extends z.ZodType>(schema: Schema, value: unknown, base: readonly PropertyKey[] = []): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const issues = schema.safeParse(value, { reportInput: true }).error?.issues ?? [];
  throw new Problem(400, issues.slice(0, 100).flatMap((issue) => faultsOf(issue, base)).slice(0, 100));
}
