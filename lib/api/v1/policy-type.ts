import type { Resource } from "../../jsonapi/resource";
import { newId, type Kind, type Rows } from "../../policy/rows";
import type { SearchTable } from "../../store/search/table";
import { editOf, policyOf, type Context } from "./context";
import { searched } from "./searched";

type Declared<Row> = Omit<Resource<Context, Row>, "type" | "find" | "list" | "create" | "update" | "remove">;

/** A type whose resources are the policy's rows of one kind. */
export function policyType<K extends Kind>(kind: K, table: SearchTable<Rows[K]>, declared: Declared<Rows[K]>): Resource<Context, Rows[K]> {
  const listed = searched(table);
  const find = (ids: readonly string[], context: Context): Rows[K][] => ids.flatMap((id) => policyOf(context).get(kind, id) ?? []);

  return {
    ...listed,
    ...declared,
    find,
    // PostgreSQL may be ahead of the request's snapshot. It picks the rows, and one later snapshot shows them and all that they include.
    async list(query, context) {
      const page = await listed.list(query, context);
      context.snapshot = (await context.runtime.store.fresh()).snapshot;
      return { ...page, rows: find(page.rows.map(({ id }) => id), context) };
    },
    create: (input, context) => editOf(context).put(kind, { id: newId(), ...input.values } as Rows[K], input),
    update: (row, input, context) => editOf(context).put(kind, { ...row, ...input.values }, input),
    remove: (row, pointer, context) => editOf(context).remove(kind, row.id, pointer),
  };
}
