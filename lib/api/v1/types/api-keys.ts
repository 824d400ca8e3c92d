import { z } from "zod";
import { apiKeysTable, changeApiKey, createApiKey, findApiKey, keyFields, revokeApiKey, type ApiKey, type KeyFields } from "../../../auth/api-keys";
import { authorOf } from "../../../auth/levels";
import type { Resource } from "../../../jsonapi/resource";
import type { Queryable } from "../../../store/database";
import type { Context } from "../context";
import { searched } from "../searched";

const connectionOf = ({ connection, runtime }: Context): Queryable => connection ?? runtime.database.pool;

export const apiKeys: Resource<Context, ApiKey & { secret?: string }> = {
  ...searched(apiKeysTable),
  description: "What services sign in with. Keys aren't part of the policy, so writing one makes no revision. Reading them needs an admin.",
  attributes: {
    name: { schema: keyFields.shape.name },
    kind: { schema: keyFields.shape.kind, description: "`decide` asks for decisions, `audit` also reads the policy and its history, and `admin` does everything." },
    expiresAt: { schema: keyFields.shape.expiresAt },
    prefix: { schema: z.string(), writable: "never", description: "The first characters of the secret, for telling keys apart." },
    createdAt: { schema: z.iso.datetime(), writable: "never" },
    lastUsedAt: { schema: z.iso.datetime().nullable(), writable: "never", description: "To within about a minute." },
    secret: { schema: z.string(), writable: "never", description: "Only in the answer that creates the key." },
  },
  hidden: (key) => (key.secret === undefined ? ["secret"] : []),

  storage: {
    transact: async (context, _meta, body) => ({ value: await context.runtime.database.transaction((connection) => body({ ...context, connection })) }),
  },
  find: async (ids, context) => (await Promise.all(ids.map((id) => findApiKey(connectionOf(context), id)))).filter((key) => key !== null),
  create: ({ values }, context) => createApiKey(connectionOf(context), authorOf(context.caller), values as KeyFields),
  update: ({ id }, { values }, context) => changeApiKey(connectionOf(context), authorOf(context.caller), id, values),
  remove: ({ id }, _pointer, context) => revokeApiKey(connectionOf(context), authorOf(context.caller), id),
};
