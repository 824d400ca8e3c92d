import { stringify } from "csv-stringify/sync";
import { finish } from "../../base/work";
import { exactKey } from "../file/natural-key";
import { needsLiteral, writeLiteral } from "../import/literal";
import type { TableKind } from "../import/tables";
import type { Snapshot } from "../snapshot";
import { sortedBy } from "../text/sorted";

type Cell = string | null;

const sorted = <T>(rows: Iterable<T>, keyOf: (row: T) => string): T[] => finish(sortedBy(rows, keyOf));
const jsonCell = (value: object | null): Cell => (value === null ? null : JSON.stringify(value));
const listCell = (names: string[]): Cell => (names.some((name) => /[,;|[{"']/.test(name) || needsLiteral(name)) ? JSON.stringify(names.sort()) : names.sort().join(";") || null);

const tableRows: Record<TableKind, (snapshot: Snapshot) => Iterable<Cell[]>> = {
  *permissions(snapshot) {
    yield ["role", "permission", "description", "metadata", "inherits"];
    for (const role of sorted(snapshot.all("role"), ({ id }) => id)) {
      const parents = [...snapshot.where("inheritance", "role", role.id)].map(({ parent }) => parent);
      const permissions = sorted(snapshot.where("permission", "role", role.id), exactKey);
      if (role.description !== null || parents.length > 0 || permissions.length === 0) yield [role.id, null, role.description, null, listCell(parents)];
      for (const { string, description, metadata } of permissions) yield [role.id, string, description, jsonCell(metadata), null];
    }
  },
  *assignments(snapshot) {
    yield ["actor", "group", "role", "tenant", "expires_at"];
    for (const { actor, group, role, tenant, expiresAt } of sorted(snapshot.all("assignment"), exactKey)) yield [actor, group, role, tenant, expiresAt];
  },
  *actors(snapshot) {
    yield ["id", "name", "type", "disabled", "groups", "attributes"];
    for (const { id, name, type, disabled, attributes } of sorted(snapshot.all("actor"), (actor) => actor.id)) {
      const groups = [...snapshot.where("membership", "actor", id)].map(({ group }) => group);
      yield [id, name, type, String(disabled), listCell(groups), Object.keys(attributes).length === 0 ? null : jsonCell(attributes)];
    }
  },
  *shares(snapshot) {
    yield ["actor", "group", "permission", "tenant", "expires_at", "description"];
    for (const row of sorted(snapshot.all("share"), exactKey)) yield [row.actor, row.group, row.permission, row.tenant, row.expiresAt, row.description];
  },
};

/** An apostrophe keeps a spreadsheet from running a cell as a formula. The importer takes it off again. */
function guarded(cell: Cell): Cell {
  if (cell === null) return null;
  return needsLiteral(cell) ? writeLiteral(cell) : /^[\s\p{C}]*[=+\-@＝＋－＠]/u.test(cell) ? `'${cell}` : cell;
}

/** One of the tables that can be imported. */
export function* csvLines(snapshot: Snapshot, table: TableKind): Generator<string> {
  // A spreadsheet that splits at semicolons mustn't find a formula inside a cell.
  for (const row of tableRows[table](snapshot)) yield stringify([row.map(guarded)], { quoted_match: /[;\t]/ });
}
