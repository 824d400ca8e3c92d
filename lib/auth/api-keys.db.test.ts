import { expect, test } from "vitest";
import { closeLater, connectTo, freshDatabase } from "../store/testing/database";
import { changeApiKey, findApiKey, revokeApiKey } from "./api-keys";
import { openKeyring } from "./keyring";
import { addKey, eventsIn, everyRow } from "./testing/people";

const database = await freshDatabase();
const stamp = async () => (await database.pool.query("SELECT stamp FROM key_stamp")).rows[0].stamp;

function replica(adminKey: string | null = null) {
  const keyring = closeLater(openKeyring(connectTo(database.url), adminKey));
  return { ...keyring, whose: async (secret: string, now = Date.now()) => keyring.identify(secret, await stamp(), now) };
}

test("a key is known on another replica from the next request, and so is its revocation", async () => {
  const other = replica();
  expect(await other.whose("gbk_nothing")).toBeNull();
  const { id, secret } = await addKey(database, { name: "billing", kind: "decide" });
  expect(await other.whose(secret)).toEqual({ kind: "key", id, name: "billing", level: "decide" });
  await database.transaction((connection) => changeApiKey(connection, "test", id, { kind: "audit" }));
  expect(await other.whose(secret)).toMatchObject({ level: "audit" });
  await database.transaction((connection) => revokeApiKey(connection, "test", id));
  expect(await other.whose(secret)).toBeNull();
  expect((await eventsIn(database)).slice(-3)).toMatchObject([
    { type: "key_created", subject: "billing" },
    { type: "key_changed", detail: { before: { kind: "decide" }, after: { kind: "audit" } } },
    { type: "key_revoked", subject: "billing" },
  ]);
});

test("a load of the keys that began before a revocation doesn't answer for a request that came after it", async () => {
  const { id, secret } = await addKey(database, { name: "racing", kind: "admin" });
  let [hasRead, release] = [() => {}, () => {}];
  const [read, released] = [new Promise<void>((resolve) => (hasRead = resolve)), new Promise<void>((resolve) => (release = resolve))];
  const query = (...args: [string]) => database.pool.query(...args).then((result) => (hasRead(), released.then(() => result)));
  const keyring = closeLater(openKeyring({ pool: { query } as typeof database.pool }, null));
  const early = keyring.identify(secret, await stamp(), Date.now());
  await read;
  await database.transaction((connection) => revokeApiKey(connection, "test", id));
  const late = keyring.identify(secret, await stamp(), Date.now());
  release();
  expect([await early, await late]).toMatchObject([{ id }, null]);
});

test("a key stops at the instant that it expires, and a rename keeps its expiry", async () => {
  const expiresAt = "2040-01-01T00:00:00.000Z";
  const { id, secret } = await addKey(database, { name: "brief", kind: "decide", expiresAt });
  await database.transaction((connection) => changeApiKey(connection, "test", id, { name: "briefer" }));
  const keys = replica();
  expect(await keys.whose(secret, Date.parse(expiresAt) - 1)).toMatchObject({ name: "briefer" });
  expect(await keys.whose(secret, Date.parse(expiresAt))).toBeNull();
  await database.transaction((connection) => changeApiKey(connection, "test", id, { expiresAt: null }));
  expect(await keys.whose(secret, Date.parse(expiresAt))).toMatchObject({ id });
});

test("a use is written down without making replicas reload the keys", async () => {
  const { id, secret, lastUsedAt } = await addKey(database, { name: "used", kind: "decide" });
  const [keys, before] = [replica(), await stamp()];
  await keys.whose(secret, Date.parse("2031-05-05T05:05:05Z"));
  await keys.close();
  expect([lastUsedAt, (await findApiKey(database.pool, id))?.lastUsedAt]).toEqual([null, "2031-05-05T05:05:05.000Z"]);
  expect(await stamp()).toBe(before);
});

test("the database holds no secret, and nothing that it holds works as one", async () => {
  const { id, secret, prefix } = await addKey(database, { name: "hidden", kind: "admin" });
  expect(JSON.stringify(await everyRow(database))).not.toContain(secret.slice(prefix.length));
  const [{ hash }] = (await database.pool.query("SELECT hash FROM api_keys WHERE id = $1", [id])).rows;
  const keys = replica();
  for (const guess of [hash, prefix, id, ""]) expect(await keys.whose(guess)).toBeNull();
});

test("the variable's key is an admin's only where it is set", async () => {
  const secret = "k".repeat(32);
  expect(await replica(secret).whose(secret)).toMatchObject({ name: "GRANTBOOK_ADMIN_KEY", level: "admin" });
  expect(await replica().whose(secret)).toBeNull();
});

test.each([
  [{ name: " " }, "/name"],
  [{ name: "a\0b" }, "/name"],
  [{ name: "\ud800" }, "/name"],
  [{ name: "GRANTBOOK_ADMIN_KEY" }, "/name"],
  [{ kind: "root" }, "/kind"],
  [{ expiresAt: "tomorrow" }, "/expiresAt"],
  [{ expiresAt: "0000-01-01T00:00:00Z" }, "/expiresAt"],
])("a key with %j is refused at %s", async (fields, pointer) => {
  const refusal = await addKey(database, { name: "fine", kind: "decide", ...(fields as object) }).catch((error) => error);
  expect([refusal.status, refusal.faults[0].source]).toEqual([422, { pointer }]);
});

test.each(["missing", "\0"])("revoking the unknown key %j is a 404", async (id) => {
  await expect(database.transaction((connection) => revokeApiKey(connection, "test", id))).rejects.toMatchObject({ status: 404 });
});
