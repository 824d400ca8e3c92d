import { expect, test } from "vitest";
import { freshDatabase } from "../../store/testing/database";
import { callerOfSession, startSession } from "../session";
import { signInWithPassword } from "../sign-in/password";
import { countTry, triesAllowed } from "../sign-in/throttle";
import { addUser, everyRow, password } from "../testing/people";
import { changePassword, resetPassword } from "./passwords";

const database = await freshDatabase();
const signIn = (email: string, password: string) => signInWithPassword(database, { email, password, address: "192.0.2.1" });
const callerOf = (token: string) => callerOfSession(database.pool, token);

test("changing a password ends every other session, and stores neither password", async () => {
  const { id, email, token } = await addUser(database, "ada@example.com");
  const elsewhere = await startSession(database.pool, id);
  await changePassword(database, (await callerOf(token))!, { current: password, password: "a brand new phrase" }, token);
  expect([await callerOf(token), await callerOf(elsewhere)]).toMatchObject([{ id }, null]);
  expect(await signIn(email, password)).toEqual({ refusal: "wrong_password" });
  expect(await signIn(email, "a brand new phrase")).toHaveProperty("token");
  const stored = JSON.stringify(await everyRow(database));
  for (const secret of [password, "a brand new phrase", token]) expect(stored).not.toContain(secret);
});

test("a change needs the current password and a long enough new one, and guesses are throttled", async () => {
  const { email, token } = await addUser(database, "bo@example.com");
  const change = async (current: string, password: string) => changePassword(database, (await callerOf(token))!, { current, password }, token);
  await expect(change("a guess", "a brand new phrase")).rejects.toMatchObject({ faults: [{ source: { pointer: "/current" } }] });
  await expect(change(password, "short")).rejects.toMatchObject({ faults: [{ source: { pointer: "/password" } }] });
  for (let i = 1; i < triesAllowed.email; i++) await countTry(database.pool, "email", email);
  await expect(change(password, "a brand new phrase")).rejects.toMatchObject({ status: 429 });
});

test("a reset signs the user out, lifts their throttle, and gives a password that works", async () => {
  const { email, token } = await addUser(database, "cy@example.com");
  for (let i = 0; i < triesAllowed.email; i++) await countTry(database.pool, "email", email);
  const { password: generated } = await resetPassword(database, "test", "CY@example.com");
  expect(await callerOf(token)).toBeNull();
  expect(await signIn(email, generated)).toHaveProperty("token");
  await expect(resetPassword(database, "test", "nobody@example.com")).rejects.toMatchObject({ status: 404 });
});
