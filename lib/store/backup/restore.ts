import pg from "pg";
import type { Database, Queryable } from "../database";
import { appliedMigrations, lockMigrations, migrateWithin, readMigrations, type Migration } from "../migrate";
import { setupError } from "../setup-error";
import { objectsOf, portableText, readTables } from "./catalog";
import { formatVersion, header, type Summary } from "./format";
import { damaged, loadRows, parseLine } from "./load";

interface Options {
  /** Allows a database that Grantbook has already run on. */
  replace: boolean;
  known?: readonly Migration[];
}

/**
 * Makes the database equal to a backup, all or nothing. The tables are rebuilt as the backup's release had them, filled,
 * and then migrated, so an old backup is upgraded exactly as an old database would be.
 */
export function restore(database: Database, lines: AsyncIterableIterator<string>, options: Options): Promise<Summary> {
  return rebuild(database, lines, options).finally(() => lines.return?.());
}

async function rebuild(database: Database, lines: AsyncIterableIterator<string>, options: Options): Promise<Summary> {
  const { replace, known = readMigrations() } = options;
  const start = header.safeParse(parseLine((await lines.next()).value)).data;
  if (!start) throw setupError("This file isn't a Grantbook backup.");
  const original = known.filter(({ name }) => start.migrations.includes(name));
  if (start.version > formatVersion || original.length < start.migrations.length) {
    throw setupError("The backup is from a newer release. Upgrade Grantbook, and restore it then.");
  }

  const rows = await database.transaction(async (connection) => {
    await lockMigrations(connection);
    const present = await appliedMigrations(connection, known);
    if (present.length > 0 && !replace) throw setupError("The database already holds Grantbook's data. Add --replace to overwrite it.");
    if (present.length > 0) await dropAll(connection, present);
    await migrateWithin(connection, original);
    await connection.query(portableText);
    const tables = await readTables(connection, original);
    const count = await withEmptyTables(connection, [...tables.keys()], () => loadRows(connection, tables, lines));
    await migrateWithin(connection, known);
    for (const table of (await readTables(connection, known)).keys()) await connection.query(`ANALYZE ${pg.escapeIdentifier(table)}`);
    return count;
  });
  return { revision: start.revision, rows };
}

async function dropAll(connection: Queryable, migrations: readonly Migration[]): Promise<void> {
  // Readers and writers of the policy begin with this table, so they queue here rather than deadlock further on.
  await connection.query("LOCK TABLE head");
  for (const { kind, name } of [...objectsOf(migrations).reverse(), { kind: "TABLE", name: "_prisma_migrations" }]) {
    await connection.query(`DROP ${kind} IF EXISTS "${name}" CASCADE`);
  }
}

/** Runs `fill` with triggers and foreign keys set aside, so that rows can come in any order. The keys are checked when they return. */
async function withEmptyTables(connection: Queryable, names: string[], fill: () => Promise<number>): Promise<number> {
  const tables = names.map(pg.escapeIdentifier);
  const { rows: keys } = await connection.query<{ owner: string; name: string; definition: string }>(
    `SELECT conrelid::regclass::text AS owner, quote_ident(conname) AS name, pg_get_constraintdef(oid) AS definition
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::regclass[])`,
    [tables],
  );
  for (const { owner, name } of keys) await connection.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${name}`);
  for (const table of tables) await connection.query(`ALTER TABLE ${table} DISABLE TRIGGER USER; DELETE FROM ${table}`);
  try {
    const count = await fill();
    for (const table of tables) await connection.query(`ALTER TABLE ${table} ENABLE TRIGGER USER`);
    for (const { owner, name, definition } of keys) await connection.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${name} ${definition}`);
    return count;
  } catch (error) {
    // Classes 22 and 23 are bad values and broken constraints.
    throw error instanceof pg.DatabaseError && /^2[23]/.test(error.code ?? "") ? damaged(error.message) : error;
  }
}
