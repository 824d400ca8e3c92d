import type { Queryable } from "../../store/database";
import { defineTable } from "../../store/search/table";
import { isStorable } from "../fields";
import { userRoles, type UserRole } from "../levels";

/** Safe to show: it holds no secret. */
export interface User {
  id: string;
  email: string;
  name: string | null;
  role: UserRole;
  disabled: boolean;
  /** Came in by an OpenID Connect claim, which decides their role. */
  managed: boolean;
  hasPassword: boolean;
  usesSingleSignOn: boolean;
  createdAt: string;
  lastSignInAt: string | null;
}

export const usersTable = defineTable<User>({
  name: "users",
  fields: {
    id: "string",
    email: "string",
    name: "string?",
    role: { type: "string", values: userRoles },
    disabled: "boolean",
    managed: "boolean",
    createdAt: "datetime",
    lastSignInAt: "datetime?",
  },
  words: ["email", "name"],
  defaultSort: ["email"],
  read: (row) => ({
    id: row.id,
    email: row.email,
    name: row.name,
    role: row.role,
    disabled: row.disabled,
    managed: row.managed,
    hasPassword: row.password_hash !== null,
    usesSingleSignOn: row.identity !== null,
    createdAt: row.created_at.toISOString(),
    lastSignInAt: row.last_sign_in_at?.toISOString() ?? null,
  }),
});

export async function findUser(connection: Queryable, by: "id" | "email" | "identity", value: string): Promise<User | null> {
  if (by !== "identity" && !isStorable(value)) return null;
  const { rows } = await connection.query(`SELECT * FROM users WHERE ${by} = $1`, [value]);
  return rows.map(usersTable.read)[0] ?? null;
}

export async function passwordHashOf(connection: Queryable, userId: string): Promise<string | null> {
  const { rows } = await connection.query<{ password_hash: string | null }>("SELECT password_hash FROM users WHERE id = $1", [userId]);
  return rows[0]?.password_hash ?? null;
}
