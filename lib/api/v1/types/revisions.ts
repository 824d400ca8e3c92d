import { z } from "zod";
import type { Resource } from "../../../jsonapi/resource";
import { findRevisions, parseRevision } from "../../../store/history/revisions";
import { revisionsTable, type Revision } from "../../../store/history/tables";
import type { Context } from "../context";
import { searched } from "../searched";

const writable = "never";

export const revisions: Resource<Context, Revision> = {
  ...searched(revisionsTable),
  description: "Every save of the policy, newest first. `links.changes` lists what one changed.",
  attributes: {
    at: { schema: z.iso.datetime(), writable },
    author: { schema: z.string(), writable, description: "A console user's email, or `key:` and a key's name." },
    reason: { schema: z.string().nullable(), writable },
    size: { schema: z.int(), writable, description: "How many rows it changed." },
    counts: { schema: z.record(z.string(), z.array(z.int())), writable, description: "For each kind of row, how many were added, changed and removed." },
    hash: { schema: z.string(), writable, description: "Covers this revision, its changes and the hash before it." },
  },
  links: ({ id }, { runtime }) => ({ changes: `${runtime.config.url}/api/reports/history?format=json&q=id:${id}` }),
  find: (ids, { runtime }) => findRevisions(runtime.database.pool, ids.flatMap((id) => parseRevision(id) ?? [])),
};
