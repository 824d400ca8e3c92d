import { z } from "zod";
import { Problem } from "../../base/problem";
import type { Database, Queryable } from "../../store/database";
import { recordEvent } from "../events/chain";
import { canonicalEmail, parseInput } from "../fields";
import type { Caller } from "../levels";
import { endSessions } from "../session";
import { countTry, forgetTries, windowMinutes } from "../sign-in/throttle";
import { lockUser } from "./manage";
import { generatePassword, hashPassword, verifyPassword } from "./password-hash";
import { findUser, passwordHashOf, type User } from "./user";

const newPassword = z.string().min(12, "A password needs at least 12 characters.").max(1000, "A password can have at most 1,000 characters.");
export const passwordChange = z.object({ current: z.string().max(1000), password: newPassword });

async function storePassword(connection: Queryable, user: User, hash: string, keptToken?: string): Promise<void> {
  await connection.query("UPDATE users SET password_hash = $2 WHERE id = $1", [user.id, hash]);
  await endSessions(connection, user.id, keptToken);
  await forgetTries(connection, user.email);
}

/** Gives a user a new password, generated unless one is given. It signs them out everywhere, and lifts their throttle. */
export async function resetPassword(database: Database, author: string, email: string, password = generatePassword()): Promise<{ password: string; disabled: boolean }> {
  const found = await findUser(database.pool, "email", canonicalEmail(email));
  if (!found) throw new Problem(404, { code: "not_found", detail: `No console user has the email ${JSON.stringify(email)}.` });
  if (found.managed) {
    throw new Problem(409, { code: "managed_user", detail: `${found.email} gets their role from the identity provider, so can't have a password.` });
  }
  const hash = await hashPassword(parseInput(newPassword, password));
  return database.transaction(async (connection) => {
    const user = await lockUser(connection, found.id);
    await storePassword(connection, user, hash);
    await recordEvent(connection, { type: "password_reset", author, subject: user.email, detail: { id: user.id } });
    return { password, disabled: user.disabled };
  });
}

/** Changes the caller's own password, and ends every session of theirs but the one with `keptToken`. */
export async function changePassword(
  database: Database,
  caller: Caller,
  change: z.input<typeof passwordChange>,
  keptToken?: string,
): Promise<void> {
  const { current, password } = parseInput(passwordChange, change);
  const about = { author: caller.name, subject: caller.name };
  if ((await countTry(database.pool, "email", caller.name)) > 0) {
    throw new Problem(429, { code: "throttled", detail: `Too many wrong passwords. Try again in ${windowMinutes} minutes.` });
  }
  const wrong = new Problem(422, { code: "wrong_password", detail: "That isn't your current password.", source: { pointer: "/current" } });
  const currentHash = await passwordHashOf(database.pool, caller.id);
  if (!(await verifyPassword(current, currentHash))) {
    await database.transaction((connection) => recordEvent(connection, { type: "password_refused", ...about, detail: { reason: "wrong_password" } }));
    throw wrong;
  }
  const hash = await hashPassword(password);
  await database.transaction(async (connection) => {
    const user = await lockUser(connection, caller.id);
    if ((await passwordHashOf(connection, user.id)) !== currentHash) throw wrong;
    await storePassword(connection, user, hash, keptToken);
    await recordEvent(connection, { type: "password_changed", ...about, detail: { id: user.id } });
  });
}
