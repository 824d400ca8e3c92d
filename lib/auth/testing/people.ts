import { scryptSync } from "node:crypto";
import type { Database } from "../../store/database";
import { createApiKey, type KeyFields } from "../api-keys";
import { eventsTable } from "../events/table";
import type { UserRole } from "../levels";
import { startSession } from "../session";
import type { SignInOutcome } from "../sign-in/outcome";
import { createUser } from "../users/manage";

export const password = "correct horse battery";

/** A hash names its own cost, and this one costs next to nothing to check. */
const passwordHash = `scrypt$16$1$1$c2FsdA$${scryptSync(password, "salt", 32, { N: 16, r: 1, p: 1 }).toString("base64url")}`;

/** A user with that password, and a session. */
export async function addUser(database: Database, email: string, role: UserRole = "admin") {
  const user = await database.transaction((connection) => createUser(connection, "test", { email, role }, { passwordHash }));
  return { ...user, token: await startSession(database.pool, user.id) };
}

export const addKey = (database: Database, fields: KeyFields) => database.transaction((connection) => createApiKey(connection, "test", fields));

export const eventsIn = async (database: Database) => (await database.pool.query("SELECT * FROM events ORDER BY id")).rows.map(eventsTable.read);

export function tokenOf(outcome: SignInOutcome) {
  if ("refusal" in outcome) throw new Error(`The sign-in was refused: ${outcome.refusal}`);
  return outcome.token;
}

/** Every row of every table, as text. */
export async function everyRow(database: Database) {
  const { rows: tables } = await database.pool.query("SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1");
  const contents = new Map<string, string[]>();
  for (const { tablename } of tables) {
    contents.set(tablename, (await database.pool.query(`SELECT t::text AS row FROM "${tablename}" t ORDER BY 1`)).rows.map(({ row }) => row));
  }
  return Object.fromEntries(contents);
}
