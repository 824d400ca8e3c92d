import { z } from "zod";
import { Problem } from "../../base/problem";
import type { Queryable } from "../../store/database";
import { lockEvents, recordEvent } from "../events/chain";
import { differenceIn } from "../events/event";
import { displayName, emailAddress, parseInput } from "../fields";
import { userRoles } from "../levels";
import { endSessions } from "../session";
import { findUser, usersTable, type User } from "./user";

const role = z.enum(userRoles, "A console user is an admin or an auditor.");
const name = displayName.transform((text) => text || null).nullish();

export const userFields = z.object({ email: emailAddress, name, role });
export const userChanges = z.object({ name, role: role.optional(), disabled: z.boolean().optional() });

interface WayIn {
  passwordHash?: string;
  /** Makes a managed user. */
  identity?: string;
}

/** With no way in, it is an invitation to use single sign-on. Like the other changes, it runs inside the caller's transaction. */
export async function createUser(connection: Queryable, author: string, fields: z.input<typeof userFields>, wayIn: WayIn): Promise<User> {
  const { email, name = null, role } = parseInput(userFields, fields);
  await lockEvents(connection);
  if (await findUser(connection, "email", email)) {
    throw new Problem(409, { code: "email_taken", detail: `${email} is already a console user.`, source: { pointer: "/email" } });
  }
  const { rows } = await connection.query(
    "INSERT INTO users (id, email, name, role, password_hash, identity, managed) VALUES ($1, $2, $3, $4, $5, $6, $7) RETURNING *",
    [crypto.randomUUID(), email, name, role, wayIn.passwordHash, wayIn.identity, wayIn.identity !== undefined],
  );
  const user = usersTable.read(rows[0]);
  await recordEvent(connection, { type: "user_created", author, subject: email, detail: { id: user.id, name, role } });
  return user;
}

export async function lockUser(connection: Queryable, id: string): Promise<User> {
  await lockEvents(connection);
  const user = await findUser(connection, "id", id);
  if (!user) throw new Problem(404, { code: "not_found", detail: "There is no such user. They may have been removed." });
  return user;
}

/** A managed admin doesn't count, since the identity provider can take their role away. Nor does an invitation that nobody has taken up. */
const isLastingAdmin = (user: User): boolean => user.role === "admin" && !user.disabled && !user.managed && (user.hasPassword || user.usesSingleSignOn);

async function keepAnotherAdmin(connection: Queryable, leaving: User): Promise<void> {
  const { rows } = await connection.query("SELECT * FROM users WHERE role = 'admin' AND NOT disabled AND id <> $1", [leaving.id]);
  if (rows.map(usersTable.read).some(isLastingAdmin)) return;
  const apart = rows.length > 0 ? ", apart from those who are only invited or have the role by a claim" : "";
  throw new Problem(409, { code: "last_admin", detail: `${leaving.email} is the last admin${apart}. Make someone else an admin first.` });
}

/** Members that are left out stay as they are. */
export async function changeUser(connection: Queryable, author: string, id: string, changes: z.input<typeof userChanges>): Promise<User> {
  const before = await lockUser(connection, id);
  const { name = before.name, role = before.role, disabled = before.disabled } = parseInput(userChanges, changes);
  const after = { ...before, name, role, disabled };
  const difference = differenceIn(before, after, ["name", "role", "disabled"]);
  if (!difference) return before;
  if (isLastingAdmin(before) && !isLastingAdmin(after)) await keepAnotherAdmin(connection, before);
  await connection.query("UPDATE users SET name = $2, role = $3, disabled = $4 WHERE id = $1", [id, name, role, disabled]);
  if (disabled) await endSessions(connection, id);
  await recordEvent(connection, { type: "user_changed", author, subject: before.email, detail: { id, ...difference } });
  return after;
}

export async function removeUser(connection: Queryable, author: string, id: string): Promise<void> {
  const user = await lockUser(connection, id);
  if (isLastingAdmin(user)) await keepAnotherAdmin(connection, user);
  await connection.query("DELETE FROM users WHERE id = $1", [id]);
  await recordEvent(connection, { type: "user_removed", author, subject: user.email, detail: { id, role: user.role } });
}
