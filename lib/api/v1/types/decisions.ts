import { z } from "zod";
import type { Resource } from "../../../jsonapi/resource";
import { endpoints, type Decision } from "../../../store/decisions/entry";
import { decisionsTable } from "../../../store/decisions/table";
import type { Context } from "../context";
import { searched } from "../searched";

const writable = "never";
const label = z.string().nullable();
const object = z.record(z.string(), z.unknown());
const listed = searched(decisionsTable);

export const decisions: Resource<Context, Decision> = {
  ...listed,
  description: "The decision log, newest first. An entry's id is the `traceId` that its check answered with.",
  attributes: {
    at: { schema: z.iso.datetime(), writable, description: "The clock that it was decided by." },
    revision: { schema: z.int(), writable },
    endpoint: { schema: z.enum(endpoints), writable },
    caller: { schema: z.string(), writable, description: "`key:` and the key's name, or a console user's email." },
    requestId: { schema: z.string(), writable, description: "The request's `X-Request-ID`. The checks of one `check-many` share it." },
    actor: { schema: label, writable },
    resource: { schema: label, writable },
    action: { schema: label, writable },
    recordId: { schema: label, writable },
    tenant: { schema: label, writable },
    allowed: { schema: z.boolean().nullable(), writable, description: "For a filter, whether any record can pass it. Null for a list of permissions." },
    reason: { schema: label, writable },
    request: { schema: object, writable, description: "The request, with only the values that the resource's scopes refer to." },
    outcome: { schema: object, writable, description: "The rest of the answer: a check's `missing`, a filter's `kind`, or the `count` of permissions." },
  },
  find: (ids, { runtime }) => runtime.decisions.find(ids),
  async list(query, context) {
    await context.runtime.decisions.flush();
    // Ids are in the order of their times, which have the index.
    return listed.list({ ...query, sort: query.sort.map((key) => (key.field === "id" ? { ...key, field: "at" } : key)) }, context);
  },
};
