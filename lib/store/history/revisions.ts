import type { Queryable } from "../database";
import { revisionsTable, type Revision } from "./tables";

/** The number that a revision's id is written as, or null if no revision can have it. */
export function parseRevision(text: string): number | null {
  return /^(0|[1-9]\d{0,8})$/.test(text) ? Number(text) : null;
}

export async function findRevisions(connection: Queryable, ids: readonly number[]): Promise<Revision[]> {
  const { rows } = await connection.query("SELECT * FROM revisions WHERE id = ANY($1) ORDER BY id DESC", [ids]);
  return rows.map(revisionsTable.read);
}

export async function findRevision(connection: Queryable, id: number): Promise<Revision | null> {
  return (await findRevisions(connection, [id]))[0] ?? null;
}

/** The revision that was live at `time`, of those up to `latest`. Before the first, it is 0. */
export async function revisionAt(connection: Queryable, time: number, latest: number): Promise<number> {
  const { rows } = await connection.query<{ id: number }>("SELECT id FROM revisions WHERE at <= $1 AND id <= $2 ORDER BY at DESC, id DESC LIMIT 1", [new Date(time), latest]);
  return rows[0]?.id ?? 0;
}

/** How many changes lie between two revisions, in either order. */
export async function sizeBetween(connection: Queryable, a: number, b: number): Promise<number> {
  const { rows } = await connection.query<{ size: number | null }>("SELECT sum(size)::float8 AS size FROM revisions WHERE id > $1 AND id <= $2", [Math.min(a, b), Math.max(a, b)]);
  return rows[0]?.size ?? 0;
}
