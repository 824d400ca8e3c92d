import type { Database } from "../../store/database";
import { lockEvents, recordEvent } from "../events/chain";
import { canonicalEmail } from "../fields";
import { startSession } from "../session";
import { verifyPassword } from "../users/password-hash";
import { findUser, passwordHashOf } from "../users/user";
import { refuse, type SignInOutcome } from "./outcome";
import { countTry, forgetTries, refundTry } from "./throttle";

export interface PasswordTry {
  email: string;
  password: string;
  /** The client's network address. */
  address: string;
}

export async function signInWithPassword(database: Database, { email: typed, password, address }: PasswordTry): Promise<SignInOutcome> {
  const { pool } = database;
  const email = canonicalEmail(typed);
  const detail = { method: "password", address };
  const excess = (await countTry(pool, "address", address)) || (await countTry(pool, "email", email));
  // Only the first throttled try is recorded, or anyone could fill the log.
  if (excess > 1) return { refusal: "throttled" };
  const found = await findUser(pool, "email", email);
  // An email that is nobody's isn't recorded: it may be a password, typed into the wrong box.
  const subject = found?.email ?? null;
  if (excess === 1) return database.transaction((connection) => refuse(connection, "throttled", subject, detail));

  const hash = found && (await passwordHashOf(pool, found.id));
  const isRight = await verifyPassword(password, hash);
  return database.transaction(async (connection) => {
    // Hashing takes a while, and the user may have changed in the meantime.
    await lockEvents(connection);
    const user = found && (await findUser(connection, "id", found.id));
    if (!user) return refuse(connection, "unknown_user", subject, detail);
    if (!isRight || (await passwordHashOf(connection, user.id)) !== hash) return refuse(connection, "wrong_password", subject, detail);
    if (user.disabled) return refuse(connection, "disabled", subject, detail);
    await forgetTries(connection, email);
    await refundTry(connection, address);
    await recordEvent(connection, { type: "sign_in", author: email, subject, detail });
    return { token: await startSession(connection, user.id) };
  });
}
