import { handle } from "../../api/mounts/next";
import type { Runtime } from "../../api/runtime";
import { revokeApiKey } from "../api-keys";
import { levels, type Level } from "../levels";
import { sessionCookieName } from "../session";
import { changeUser } from "../users/manage";
import { addKey, addUser } from "./people";

export interface TestCaller {
  name: string;
  headers: Record<string, string>;
  /** Null for someone who should be treated as nobody. */
  level: Level | null;
}

/** One caller of every kind. In the managed policy, actors with their names and ids hold `*:*:*:always`, which must count for nothing. */
export async function everyCaller({ database, config }: Runtime) {
  const bearing = (secret: string) => ({ authorization: `Bearer ${secret}`, origin: config.url });
  const signedIn = (token: string) => ({ cookie: `${sessionCookieName(config.url)}=${token}`, origin: config.url });

  const keys = await Promise.all(levels.map((kind) => addKey(database, { name: `${kind} key`, kind })));
  const expired = await addKey(database, { name: "expired", kind: "admin", expiresAt: "2020-01-01T00:00:00Z" });
  const revoked = await addKey(database, { name: "revoked", kind: "admin" });
  const admin = await addUser(database, "admin@example.com");
  const auditor = await addUser(database, "auditor@example.com", "auditor");
  const disabled = await addUser(database, "disabled@example.com");
  await database.transaction(async (connection) => {
    await revokeApiKey(connection, "test", revoked.id);
    await changeUser(connection, "test", disabled.id, { disabled: true });
  });

  const ids = [auditor.id, auditor.email, ...keys.flatMap(({ id, name }) => [id, name, `key:${name}`])];
  const policy = { version: 1, resources: { post: {} }, roles: { admin: { permissions: ["*:*:*:always"] } }, actors: Object.fromEntries(ids.map((id) => [id, { roles: ["admin"] }])) };
  const headers = { ...signedIn(admin.token), "content-type": "application/json" };
  const loaded = await handle(new Request(`${config.url}/api/policy`, { method: "PUT", headers, body: JSON.stringify(policy) }));
  if (!loaded.ok) throw new Error(`The policy wasn't loaded: ${await loaded.text()}`);

  const callers: TestCaller[] = [
    { name: "nobody", headers: { origin: config.url }, level: null },
    { name: "an expired key", headers: bearing(expired.secret), level: null },
    { name: "a revoked key", headers: bearing(revoked.secret), level: null },
    { name: "a disabled admin", headers: signedIn(disabled.token), level: null },
    { name: "a session sent as a key", headers: bearing(admin.token), level: null },
    ...keys.map(({ name, kind, secret }) => ({ name, headers: bearing(secret), level: kind })),
    { name: "an auditor", headers: signedIn(auditor.token), level: "audit" },
  ];
  return { callers, admin: signedIn(admin.token) };
}
