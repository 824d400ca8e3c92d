"use server";

import { z } from "zod";
import { action } from "@/lib/auth/action";
import { authorOf } from "@/lib/auth/levels";
import { changeUser, createUser, removeUser, userChanges, userFields } from "@/lib/auth/users/manage";
import { generatePassword, hashPassword } from "@/lib/auth/users/password-hash";
import { resetPassword } from "@/lib/auth/users/passwords";
import { Problem } from "@/lib/base/problem";

export const addUser = action("admin", userFields.extend({ withPassword: z.boolean() }), async ({ withPassword, ...fields }, { caller, runtime }) => {
  const password = withPassword ? generatePassword() : null;
  const wayIn = password === null ? {} : { passwordHash: await hashPassword(password) };
  const { email } = await runtime.database.transaction((connection) => createUser(connection, authorOf(caller), fields, wayIn));
  return { email, password };
});

export const editUser = action("admin", userChanges.extend({ id: z.string() }), ({ id, ...changes }, { caller, runtime }) =>
  runtime.database.transaction((connection) => changeUser(connection, authorOf(caller), id, changes)),
);

export const deleteUser = action("admin", z.object({ id: z.string() }), ({ id }, { caller, runtime }) =>
  runtime.database.transaction((connection) => removeUser(connection, authorOf(caller), id)),
);

export const resetUserPassword = action("admin", userFields.pick({ email: true }), async ({ email }, { caller, runtime }) => {
  if (email === caller.name) throw new Problem(409, { code: "own_password", detail: "Change your own password under Account, which asks for the current one." });
  return (await resetPassword(runtime.database, authorOf(caller), email)).password;
});
