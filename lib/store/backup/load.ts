import pg from "pg";
import type { Queryable } from "../database";
import { setupError } from "../setup-error";
import type { Column } from "./catalog";
import { entry, type Heading, type Row } from "./format";

const batchCharacters = 1_000_000;

export const damaged = (why: string): Error => setupError(`The backup is damaged: ${why}. Nothing was changed.`);

export function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Inserts the rows that follow a backup's header, and returns how many there were. */
export async function loadRows(connection: Queryable, tables: Map<string, Column[]>, lines: AsyncIterable<string>): Promise<number> {
  const awaited = new Map(tables);
  let table: Table | undefined;
  let batch: Row[] = [];
  let [characters, count] = [0, 0];
  let stated: number | undefined;
  for await (const line of lines) {
    const item = entry.safeParse(parseLine(line)).data;
    if (!item || stated !== undefined) throw damaged(`a line after row ${count} makes no sense`);
    if (Array.isArray(item)) {
      if (item.length !== table?.width) throw damaged(`row ${count + 1} doesn't fit its table`);
      batch.push(item);
      count++;
      if ((characters += line.length) < batchCharacters) continue;
    }
    if (batch.length > 0) await table?.insert(batch);
    [batch, characters] = [[], 0];
    if ("table" in item) table = await openTable(connection, item, awaited);
    if ("end" in item) stated = item.rows;
  }
  if (stated !== count) throw damaged(stated === undefined ? "it ends early" : `it has ${count} of its ${stated} rows`);
  if (awaited.size > 0) throw damaged(`it lacks the tables ${[...awaited.keys()].join(", ")}`);
  return count;
}

interface Table {
  width: number;
  insert(rows: Row[]): Promise<unknown>;
}

/** Names and types in the SQL come from the catalog, never from the file. */
async function openTable(connection: Queryable, heading: Heading, awaited: Map<string, Column[]>): Promise<Table> {
  const stored = awaited.get(heading.table);
  const columns = heading.columns.flatMap((name) => stored?.find((column) => column.name === name) ?? []);
  if (columns.length !== stored?.length) throw damaged(`the table ${JSON.stringify(heading.table)} isn't as its migrations made it`);
  awaited.delete(heading.table);
  for (const { name, sequence } of columns) {
    if (sequence && heading.sequences[name]) await connection.query("SELECT setval($1, $2)", [sequence, heading.sequences[name]]);
  }
  const list = (part: (column: Column, index: number) => string): string => columns.map(part).join(", ");
  const sql = `INSERT INTO ${pg.escapeIdentifier(heading.table)} (${list(({ name }) => pg.escapeIdentifier(name))}) OVERRIDING SYSTEM VALUE
               SELECT ${list(({ type }, index) => `(item->>${index})::${type}`)} FROM jsonb_array_elements($1) AS item`;
  return { width: columns.length, insert: (rows) => connection.query(sql, [JSON.stringify(rows)]) };
}
