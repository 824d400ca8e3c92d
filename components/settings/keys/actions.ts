"use server";

import { z } from "zod";
import { action } from "@/lib/auth/action";
import { changeApiKey, createApiKey, keyFields, revokeApiKey } from "@/lib/auth/api-keys";
import { authorOf } from "@/lib/auth/levels";

const newKey = keyFields.refine(({ expiresAt }) => !expiresAt || Date.parse(expiresAt) > Date.now(), { path: ["expiresAt"], error: "Choose a time in the future." });

export const createKey = action("admin", newKey, (fields, { caller, runtime }) =>
  runtime.database.transaction((connection) => createApiKey(connection, authorOf(caller), fields)),
);

export const editKey = action("admin", keyFields.omit({ kind: true }).partial().extend({ id: z.string() }), ({ id, ...changes }, { caller, runtime }) =>
  runtime.database.transaction((connection) => changeApiKey(connection, authorOf(caller), id, changes)),
);

export const revokeKey = action("admin", z.object({ id: z.string() }), ({ id }, { caller, runtime }) =>
  runtime.database.transaction((connection) => revokeApiKey(connection, authorOf(caller), id)),
);
