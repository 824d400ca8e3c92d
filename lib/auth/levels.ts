/** What a caller may do to Grantbook itself. Each level includes those before it. No grant in the managed policy bears on this. */
export const levels = ["decide", "audit", "admin"] as const;
export type Level = (typeof levels)[number];

/** An API key, or a person signed in to the console. */
export interface Caller {
  kind: "key" | "user";
  id: string;
  /** The key's name or the user's email. */
  name: string;
  level: Level;
}

export const reaches = (held: Level, needed: Level): boolean => levels.indexOf(held) >= levels.indexOf(needed);

/** How the change log names a caller. */
export const authorOf = (caller: Caller): string => (caller.kind === "key" ? `key:${caller.name}` : caller.name);

/** The id and name of the key that is given by that variable, and isn't stored. */
export const adminKeyName = "GRANTBOOK_ADMIN_KEY";

export const userRoles = ["admin", "auditor"] as const;
export type UserRole = (typeof userRoles)[number];

export const levelOf = (role: UserRole): Level => (role === "admin" ? "admin" : "audit");
