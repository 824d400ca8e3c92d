import pg from "pg";
import type { Database, Queryable } from "../database";
import { appliedMigrations, readMigrations, type Migration } from "../migrate";
import { setupError } from "../setup-error";
import { portableText, readTables, type Column } from "./catalog";
import { formatVersion, type Header, type Heading, type Row, type Summary } from "./format";

const line = (value: unknown): string => `${JSON.stringify(value)}\n`;

/** Hands `write` the text of a backup: every table as it was at one moment. Servers can keep working meanwhile. */
export function dump(database: Database, write: (text: AsyncIterable<string>) => Promise<void>, known = readMigrations()): Promise<Summary> {
  return database.transaction(async (connection) => {
    const applied = await appliedMigrations(connection, known);
    if (applied.length === 0) throw setupError("There is nothing to back up: Grantbook has never run on this database.");
    await connection.query(portableText);
    const { rows } = await connection.query<{ revision: number }>("SELECT revision FROM head");
    const summary = { revision: rows[0]?.revision ?? 0, rows: 0 };
    await write(textOf(connection, applied, summary));
    return summary;
  }, "snapshot");
}

async function* textOf(connection: Queryable, applied: readonly Migration[], summary: Summary): AsyncIterable<string> {
  const migrations = applied.map(({ name }) => name);
  const createdAt = new Date().toISOString();
  yield line({ format: "grantbook-backup", version: formatVersion, createdAt, revision: summary.revision, migrations } satisfies Header);
  for (const [table, columns] of await readTables(connection, applied)) {
    yield line({ table, columns: columns.map(({ name }) => name), sequences: await sequencesOf(connection, columns) } satisfies Heading);
    const asText = columns.map(({ name }) => `${pg.escapeIdentifier(name)}::text`);
    await connection.query(`DECLARE backup NO SCROLL CURSOR FOR SELECT ${asText.join(", ")} FROM ${pg.escapeIdentifier(table)}`);
    for (;;) {
      const { rows } = await connection.query<Row>({ text: "FETCH 2000 FROM backup", rowMode: "array" });
      if (rows.length === 0) break;
      summary.rows += rows.length;
      yield rows.map(line).join("");
    }
    await connection.query("CLOSE backup");
  }
  yield line({ end: true, rows: summary.rows });
}

async function sequencesOf(connection: Queryable, columns: readonly Column[]): Promise<Record<string, string>> {
  const values: Record<string, string> = {};
  for (const { name, sequence } of columns.filter((column) => column.sequence)) {
    const { rows } = await connection.query<{ last: string }>(`SELECT last_value::text AS last FROM ${sequence} WHERE is_called`);
    if (rows[0]) values[name] = rows[0].last;
  }
  return values;
}
