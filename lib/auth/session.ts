import type { ApiRequest } from "../api/http";
import type { Database, Queryable } from "../store/database";
import { recordEvent } from "./events/chain";
import { levelOf, type Caller, type UserRole } from "./levels";
import { checkOrigin } from "./origin";
import { digestOf, newToken } from "./secrets";

/** The part of the runtime that sessions need. */
interface Site {
  config: { url: string };
  database: Database;
}

export const sessionSeconds = 12 * 60 * 60;

/** Over HTTPS, the prefix stops a sibling domain from planting a session of its own. */
export const sessionCookieName = (publicUrl: string): string => `${publicUrl.startsWith("https:") ? "__Host-" : ""}grantbook.session`;

export function sessionToken(publicUrl: string, request: Pick<ApiRequest, "header">): string | undefined {
  const start = `${sessionCookieName(publicUrl)}=`;
  const cookies = (request.header("cookie") ?? "").split(";").map((cookie) => cookie.trim());
  return cookies.find((cookie) => cookie.startsWith(start))?.slice(start.length);
}

/** Reads the user each time, so that a change to them holds from the next request, on every replica. */
export async function callerOfSession(connection: Queryable, token: string): Promise<Caller | null> {
  const query = {
    text: "SELECT id, email, role FROM sessions JOIN users ON id = user_id WHERE hash = $1 AND expires_at > now() AND NOT disabled",
    values: [digestOf(token)],
    query_timeout: 3000,
  };
  const [user] = (await connection.query<{ id: string; email: string; role: UserRole }>(query)).rows;
  return user ? { kind: "user", id: user.id, name: user.email, level: levelOf(user.role) } : null;
}

/** Who is signed in, if anyone. A write from another origin throws a 403. */
export async function callerFromCookies({ config, database }: Site, request: Pick<ApiRequest, "method" | "header">): Promise<Caller | null> {
  const token = sessionToken(config.url, request);
  const caller = token ? await callerOfSession(database.pool, token) : null;
  if (caller) checkOrigin(config.url, request);
  return caller;
}

/** Gives the token for the cookie. */
export async function startSession(connection: Queryable, userId: string): Promise<string> {
  const token = newToken();
  await connection.query(
    `WITH pruned AS (DELETE FROM sessions WHERE expires_at < now()), seen AS (UPDATE users SET last_sign_in_at = now() WHERE id = $2)
     INSERT INTO sessions (hash, user_id, expires_at) VALUES ($1, $2, now() + make_interval(secs => $3))`,
    [digestOf(token), userId, sessionSeconds],
  );
  return token;
}

export async function endSessions(connection: Queryable, userId: string, exceptToken = ""): Promise<void> {
  await connection.query("DELETE FROM sessions WHERE user_id = $1 AND hash <> $2", [userId, digestOf(exceptToken)]);
}

export function signOut(database: Database, token: string): Promise<void> {
  return database.transaction(async (connection) => {
    const caller = await callerOfSession(connection, token);
    if (!caller) return;
    await recordEvent(connection, { type: "sign_out", author: caller.name, subject: caller.name, detail: {} });
    await connection.query("DELETE FROM sessions WHERE hash = $1", [digestOf(token)]);
  });
}
