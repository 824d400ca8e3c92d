import { expect, test } from "vitest";
import type { Database } from "../../store/database";
import { connectTo, freshDatabase } from "../../store/testing/database";
import { callerOfSession } from "../session";
import { signInWithPassword } from "../sign-in/password";
import { addUser, eventsIn } from "../testing/people";
import { ensureFirstAdmin } from "./first-admin";
import { changeUser, createUser, removeUser } from "./manage";

const change = (database: Database, id: string, changes: Parameters<typeof changeUser>[3]) => database.transaction((c) => changeUser(c, "test", id, changes));
const remove = (database: Database, id: string) => database.transaction((c) => removeUser(c, "test", id));
const lastAdmin = { status: 409, faults: [{ code: "last_admin" }] };

test("the last admin can't be removed, disabled or demoted, and a disabled or managed admin is no stand-in", async () => {
  const database = await freshDatabase();
  const ada = await addUser(database, "ada@example.com");
  const bo = await addUser(database, "bo@example.com");
  await change(database, bo.id, { disabled: true });
  await database.transaction((c) => createUser(c, "test", { email: "cy@example.com", role: "admin" }, { identity: "cy" }));
  await expect(remove(database, ada.id)).rejects.toMatchObject(lastAdmin);
  await expect(change(database, ada.id, { disabled: true })).rejects.toMatchObject(lastAdmin);
  await expect(change(database, ada.id, { role: "auditor" })).rejects.toMatchObject(lastAdmin);
  await change(database, bo.id, { disabled: false });
  await remove(database, ada.id);
  expect(await callerOfSession(database.pool, ada.token)).toBeNull();
});

test("an invitation that nobody has taken up is no stand-in for the last admin", async () => {
  const database = await freshDatabase();
  const ada = await addUser(database, "ada@example.com");
  await database.transaction((c) => createUser(c, "test", { email: "typo@example.com", role: "admin" }, {}));
  await expect(remove(database, ada.id)).rejects.toMatchObject(lastAdmin);
});

test("of admins who remove each other at once on two replicas, one is left", async () => {
  const database = await freshDatabase();
  const other = connectTo(database.url);
  const admins = await Promise.all(["a", "b", "c", "d"].map((name) => addUser(database, `${name}@example.com`)));
  await Promise.allSettled(admins.map(({ id }, i) => remove(i % 2 ? database : other, id)));
  expect((await database.pool.query("SELECT FROM users")).rowCount).toBe(1);
});

test("a change of role holds from the next request, and enabling a user doesn't bring their sessions back", async () => {
  const database = await freshDatabase();
  await addUser(database, "ada@example.com");
  const bo = await addUser(database, "bo@example.com");
  await change(database, bo.id, { role: "auditor" });
  expect(await callerOfSession(database.pool, bo.token)).toMatchObject({ name: "bo@example.com", level: "audit" });
  await change(database, bo.id, { disabled: true });
  await change(database, bo.id, { disabled: true });
  expect(await callerOfSession(database.pool, bo.token)).toBeNull();
  await change(database, bo.id, { disabled: false });
  expect(await callerOfSession(database.pool, bo.token)).toBeNull();
  const changes = (await eventsIn(database)).filter(({ type }) => type === "user_changed");
  expect(changes.map(({ detail }) => detail.after)).toEqual([{ role: "auditor" }, { disabled: true }, { disabled: false }]);
});

test("an email is taken whatever its case, and can't pass for a key's name", async () => {
  const database = await freshDatabase();
  await addUser(database, "ada@example.com");
  await expect(addUser(database, " ADA@example.com")).rejects.toMatchObject({ status: 409 });
  for (const email of ["key:ci@example.com", "ada", "a\0@example.com"]) await expect(addUser(database, email)).rejects.toMatchObject({ status: 422 });
});

test("replicas that start together make one admin, whose generated password works", async () => {
  const database = await freshDatabase();
  const unset = { adminEmail: null, adminPassword: null };
  const made = (await Promise.all([database, connectTo(database.url)].map((replica) => ensureFirstAdmin(replica, unset)))).filter((admin) => admin !== null);
  expect(made).toHaveLength(1);
  expect(await signInWithPassword(database, { email: made[0]!.email, password: made[0]!.password!, address: "192.0.2.1" })).toHaveProperty("token");
  expect(await ensureFirstAdmin(database, { adminEmail: "late@example.com", adminPassword: "too late to matter" })).toBeNull();
});

test("a first password that came from the variable isn't handed back for printing", async () => {
  const made = await ensureFirstAdmin(await freshDatabase(), { adminEmail: "Ada@Example.com", adminPassword: "chosen by the operator" });
  expect(made).toEqual({ email: "ada@example.com", password: null });
});
