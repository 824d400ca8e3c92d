import { z } from "zod";
import { Problem } from "../base/problem";
import type { Queryable } from "../store/database";
import { defineTable } from "../store/search/table";
import { lockEvents, recordEvent } from "./events/chain";
import { differenceIn } from "./events/event";
import { displayName, isStorable, parseInput } from "./fields";
import { adminKeyName, levels, type Level } from "./levels";
import { digestOf, newToken } from "./secrets";

export interface ApiKey {
  id: string;
  name: string;
  kind: Level;
  /** The first characters of the secret, for telling keys apart. */
  prefix: string;
  createdAt: string;
  expiresAt: string | null;
  lastUsedAt: string | null;
}

export const apiKeysTable = defineTable<ApiKey>({
  name: "api-keys",
  table: "api_keys",
  fields: {
    id: "string",
    name: "string",
    kind: { type: "string", values: levels },
    prefix: "string",
    createdAt: "datetime",
    expiresAt: "datetime?",
    lastUsedAt: "datetime?",
  },
  words: ["name", "prefix"],
  defaultSort: ["name"],
  read: (row) => ({
    id: row.id,
    name: row.name,
    kind: row.kind,
    prefix: row.prefix,
    createdAt: row.created_at.toISOString(),
    expiresAt: row.expires_at?.toISOString() ?? null,
    lastUsedAt: row.last_used_at?.toISOString() ?? null,
  }),
});

const expiry = "An expiry is a time like 2030-01-01T00:00:00Z.";

export const keyFields = z.object({
  name: displayName.min(1, "Give the key a name.").refine((name) => name !== adminKeyName, "That name is kept for the variable's key."),
  kind: z.enum(levels, `A key's kind is one of ${levels.join(", ")}.`),
  expiresAt: z.iso.datetime({ offset: true, error: expiry }).refine((text) => text >= "1970", expiry).nullish(),
});
export type KeyFields = z.input<typeof keyFields>;

export async function findApiKey(connection: Queryable, id: string): Promise<ApiKey | null> {
  if (!isStorable(id)) return null;
  const { rows } = await connection.query("SELECT * FROM api_keys WHERE id = $1", [id]);
  return rows.map(apiKeysTable.read)[0] ?? null;
}

async function lockKey(connection: Queryable, id: string): Promise<ApiKey> {
  await lockEvents(connection);
  const key = await findApiKey(connection, id);
  if (!key) throw new Problem(404, { code: "not_found", detail: "There is no such key. It may have been revoked." });
  return key;
}

const dateOf = (time: string | null | undefined): Date | null => (time ? new Date(time) : null);

/** Only this answer ever holds the secret. Like the other changes, it runs inside the caller's transaction. */
export async function createApiKey(
  connection: Queryable,
  author: string,
  fields: KeyFields,
  id: string = crypto.randomUUID(),
): Promise<ApiKey & { secret: string }> {
  const { name, kind, expiresAt } = parseInput(keyFields, fields);
  const secret = `gbk_${newToken()}`;
  await lockEvents(connection);
  const { rows } = await connection.query(
    "INSERT INTO api_keys (id, name, kind, hash, prefix, expires_at) VALUES ($1, $2, $3, $4, $5, $6) RETURNING *",
    [id, name, kind, digestOf(secret), secret.slice(0, 10), dateOf(expiresAt)],
  );
  const key = apiKeysTable.read(rows[0]);
  await recordEvent(connection, { type: "key_created", author, subject: name, detail: { id, kind, expiresAt: key.expiresAt } });
  return { ...key, secret };
}

/** Members that are left out stay as they are. */
export async function changeApiKey(connection: Queryable, author: string, id: string, fields: Partial<KeyFields>): Promise<ApiKey> {
  const before = await lockKey(connection, id);
  const { name = before.name, kind = before.kind, expiresAt = before.expiresAt } = parseInput(keyFields.partial(), fields);
  const after = { ...before, name, kind, expiresAt: dateOf(expiresAt)?.toISOString() ?? null };
  const difference = differenceIn(before, after, ["name", "kind", "expiresAt"]);
  if (!difference) return before;
  await connection.query("UPDATE api_keys SET name = $2, kind = $3, expires_at = $4 WHERE id = $1", [id, name, kind, dateOf(expiresAt)]);
  await recordEvent(connection, { type: "key_changed", author, subject: name, detail: { id, ...difference } });
  return after;
}

export async function revokeApiKey(connection: Queryable, author: string, id: string): Promise<void> {
  const { name, kind } = await lockKey(connection, id);
  await connection.query("DELETE FROM api_keys WHERE id = $1", [id]);
  await recordEvent(connection, { type: "key_revoked", author, subject: name, detail: { id, kind } });
}
