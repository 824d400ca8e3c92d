"use server";

import { cookies } from "next/headers";
import { action } from "@/lib/auth/action";
import { sessionCookieName } from "@/lib/auth/session";
import { changePassword, passwordChange } from "@/lib/auth/users/passwords";

/** The one thing that an auditor may change. */
export const changeOwnPassword = action("audit", passwordChange, async (change, { caller, runtime }) => {
  const token = (await cookies()).get(sessionCookieName(runtime.config.url))?.value;
  await changePassword(runtime.database, caller, change, token);
});
