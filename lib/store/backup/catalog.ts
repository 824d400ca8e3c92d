import type { Queryable } from "../database";
import type { Migration } from "../migrate";

export interface Column {
  name: string;
  type: string;
  /** The sequence that numbers it, if one does. */
  sequence: string | null;
}

/** What the migrations make, and so what is Grantbook's in a schema that may also hold other people's tables. */
export function objectsOf(migrations: readonly Migration[]): { kind: string; name: string }[] {
  const creation = /^CREATE (?:OR REPLACE |UNLOGGED )?(TABLE|VIEW|FUNCTION|TYPE|SEQUENCE) (?:IF NOT EXISTS )?"?(\w+)/gm;
  return migrations.flatMap(({ sql }) => [...sql.matchAll(creation)].map(([, kind = "", name = ""]) => ({ kind, name })));
}

/** The tables of those migrations that the database has, with their stored columns. */
export async function readTables(connection: Queryable, migrations: readonly Migration[]): Promise<Map<string, Column[]>> {
  const { rows } = await connection.query<{ name: string; columns: Column[] }>(
    `SELECT relname AS name,
            json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod),
                                       'sequence', pg_get_serial_sequence(quote_ident(relname), attname)) ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     WHERE relnamespace = quote_ident(current_schema())::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition AND relname = ANY($1)
     GROUP BY relname ORDER BY relname`,
    [objectsOf(migrations).map(({ name }) => name)],
  );
  return new Map(rows.map(({ name, columns }) => [name, columns]));
}

/** Text forms must not depend on how a server is set up. */
export const portableText = "SET LOCAL datestyle = 'ISO, YMD'; SET LOCAL intervalstyle = 'postgres'; SET LOCAL extra_float_digits = 3";
