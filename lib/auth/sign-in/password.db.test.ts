import { expect, test } from "vitest";
import { connectTo, freshDatabase } from "../../store/testing/database";
import { callerOfSession, signOut } from "../session";
import { addUser, eventsIn, everyRow, password, tokenOf } from "../testing/people";
import { changeUser } from "../users/manage";
import { signInWithPassword } from "./password";
import { sharedSecret } from "./shared-secret";
import { countTry, triesAllowed } from "./throttle";

const database = await freshDatabase();
const replica = connectTo(database.url);
const signIn = (email: string, password: string, { address = "192.0.2.1", on = database } = {}) => signInWithPassword(on, { email, password, address });

test("a session holds on every replica until its user signs out, and both ends are recorded", async () => {
  const { id, email } = await addUser(database, "ada@example.com");
  const token = tokenOf(await signIn(" Ada@Example.com", password));
  expect(await callerOfSession(replica.pool, token)).toEqual({ kind: "user", id, name: email, level: "admin" });
  await signOut(database, token);
  expect(await callerOfSession(replica.pool, token)).toBeNull();
  expect((await eventsIn(database)).slice(-2)).toMatchObject([
    { type: "sign_in", author: email, detail: { method: "password", address: "192.0.2.1" } },
    { type: "sign_out", author: email },
  ]);
});

test("a session ends when its time is up", async () => {
  const { id, token } = await addUser(database, "late@example.com");
  await database.pool.query("UPDATE sessions SET expires_at = now() - interval '1 second' WHERE user_id = $1", [id]);
  expect(await callerOfSession(database.pool, token)).toBeNull();
});

test("only the right password reveals that a user is disabled", async () => {
  const { id, email } = await addUser(database, "off@example.com", "auditor");
  await database.transaction((connection) => changeUser(connection, "test", id, { disabled: true }));
  expect([await signIn(email, "a guess"), await signIn(email, password)]).toEqual([{ refusal: "wrong_password" }, { refusal: "disabled" }]);
});

test("a password typed as the email is stored nowhere, and odd text is just an unknown user", async () => {
  for (const email of ["my-secret-phrase", "a\0\ud800@example.com"]) expect(await signIn(email, "")).toEqual({ refusal: "unknown_user" });
  expect(JSON.stringify(await everyRow(database))).not.toContain("my-secret-phrase");
});

test("guesses sent together to two replicas share one limit, which holds back the right password until the window ends", async () => {
  const { email } = await addUser(database, "bo@example.com");
  for (let i = 2; i < triesAllowed.email; i++) await countTry(database.pool, "email", email);
  const outcomes = await Promise.all(Array.from({ length: 8 }, (_, i) => signIn(email, `guess ${i}`, { address: `192.0.2.${10 + i}`, on: i % 2 ? replica : database })));
  expect(outcomes.map((outcome) => "refusal" in outcome && outcome.refusal).sort()).toEqual([...Array(6).fill("throttled"), "wrong_password", "wrong_password"]);
  expect(await signIn(email, password)).toEqual({ refusal: "throttled" });
  expect((await eventsIn(database)).filter(({ subject, detail }) => subject === email && detail.reason === "throttled")).toHaveLength(1);
  await database.pool.query("UPDATE sign_in_attempts SET resets_at = now() - interval '1 second'");
  expect(await signIn(email, password)).toHaveProperty("token");
});

test("an address is throttled across emails, and a good sign-in neither counts against it nor clears it", async () => {
  const { email } = await addUser(database, "cy@example.com");
  const address = "192.0.2.99";
  for (let i = 1; i < triesAllowed.address; i++) await countTry(database.pool, "address", address);
  expect(await signIn(email, password, { address })).toHaveProperty("token");
  expect(await signIn("x@example.com", "a guess", { address })).toEqual({ refusal: "unknown_user" });
  expect(await signIn("y@example.com", "a guess", { address })).toEqual({ refusal: "throttled" });
});

test("replicas that start together agree on the sign-in secret", async () => {
  const [first, second] = await Promise.all([sharedSecret(database.pool), sharedSecret(replica.pool)]);
  expect(first).toMatch(/^[0-9a-f]{64}$/);
  expect(second).toBe(first);
});
