import type { Database, Queryable } from "../store/database";
import { trackKeyUse } from "./key-use";
import { adminKeyName, type Caller, type Level } from "./levels";
import { digestOf } from "./secrets";

export interface Keyring {
  /** Whose key this is. `keyStamp` must have been read after the request arrived; while it is unchanged, the answer is synchronous. */
  identify(secret: string, keyStamp: string, now: number): Caller | null | Promise<Caller | null>;
  close(): Promise<void>;
}

interface Entry {
  caller: Caller;
  expiresAt: number;
  /** Until then, a use isn't worth writing down. */
  quietUntil: number;
}

interface Keys {
  stamp: string;
  byDigest: Map<string, Entry>;
}

interface KeyRow {
  stamp: string;
  id: string | null;
  name: string;
  kind: Level;
  hash: string;
  expires_at: Date | null;
}

const useInterval = 60_000;

/** One statement, so that the keys are exactly those of the stamp. */
async function readKeys(pool: Queryable, adminKey: string | null | undefined): Promise<Keys> {
  const query = { text: "SELECT stamp, k.id, name, kind, hash, expires_at FROM key_stamp LEFT JOIN api_keys k ON true", query_timeout: 3000 };
  const { rows } = await pool.query<KeyRow>(query);
  const byDigest = new Map<string, Entry>();
  for (const { id, name, kind, hash, expires_at } of rows) {
    if (id === null) continue;
    byDigest.set(hash, { caller: { kind: "key", id, name, level: kind }, expiresAt: expires_at?.getTime() ?? Infinity, quietUntil: 0 });
  }
  if (adminKey) {
    const caller: Caller = { kind: "key", id: adminKeyName, name: adminKeyName, level: "admin" };
    byDigest.set(digestOf(adminKey), { caller, expiresAt: Infinity, quietUntil: Infinity });
  }
  return { stamp: rows[0]?.stamp ?? "", byDigest };
}

export function openKeyring({ pool }: Pick<Database, "pool">, adminKey: string | null | undefined): Keyring {
  const uses = trackKeyUse(pool);
  let keys: Keys | undefined;
  let loading: Promise<Keys> | undefined;

  function load(): Promise<Keys> {
    return (loading ??= readKeys(pool, adminKey)
      .then((loaded) => (keys = loaded))
      .finally(() => (loading = undefined)));
  }

  // Stamps have no order. A load that was already under way may be older than the stamp, so it counts only if it has that very stamp.
  async function loadSince(stamp: string): Promise<Keys> {
    const earlier = loading && (await loading);
    return earlier?.stamp === stamp ? earlier : load();
  }

  // Looking up a digest tells a timer nothing about the secret.
  function find({ byDigest }: Keys, secret: string, now: number): Caller | null {
    const entry = byDigest.get(digestOf(secret));
    if (entry === undefined || now >= entry.expiresAt) return null;
    if (now >= entry.quietUntil) {
      entry.quietUntil = now + useInterval;
      uses.note(entry.caller.id, now);
    }
    return entry.caller;
  }

  return {
    identify(secret, keyStamp, now) {
      return keys?.stamp === keyStamp ? find(keys, secret, now) : loadSince(keyStamp).then((loaded) => find(loaded, secret, now));
    },
    close: uses.close,
  };
}
