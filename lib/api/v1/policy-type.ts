import type { Input, Resource } from "../../jsonapi/resource";
import { newId, type Kind, type Rows } from "../../policy/rows";
import type { SearchTable } from "../../store/search/table";
import { editOf, type Context } from "./context";
import { searched } from "./searched";

type Declared<Row> = Omit<Resource<Context, Row>, "type" | "find" | "list" | "create" | "update" | "remove">;

/** A type whose resources are the policy's rows of one kind. */
export function policyType<K extends Kind>(kind: K, table: SearchTable<Rows[K]>, declared: Declared<Rows[K]>): Resource<Context, Rows[K]> {
  const listed = searched(table);
  const find = (ids: readonly string[], { edit, snapshot }: Context): Rows[K][] => ids.flatMap((id) => (edit?.draft ?? snapshot).get(kind, id) ?? []);

  function put(row: Rows[K], input: Input, context: Context): Rows[K] {
    const { draft, origins } = editOf(context);
    origins.note(kind, row.id, input);
    draft.put(kind, row);
    return row;
  }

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
    create: (input, context) => put({ id: newId(), ...input.values } as Rows[K], input, context),
    update: (row, input, context) => put({ ...row, ...input.values }, input, context),
    remove(row, pointer, context) {
      const { draft, origins } = editOf(context);
      if (pointer !== null) origins.note(kind, row.id, pointer);
      draft.remove(kind, row.id);
    },
  };
}
