import type { JsonObject } from "../../base/json";

export const eventTypes = [
  "sign_in",
  "sign_in_failed",
  "sign_out",
  "user_created",
  "user_changed",
  "user_removed",
  "password_changed",
  "password_reset",
  "password_refused",
  "key_created",
  "key_changed",
  "key_revoked",
  "settings_changed",
] as const;

/** Why a sign-in failed. */
export type Refusal = "wrong_password" | "unknown_user" | "disabled" | "throttled" | "not_invited" | "unverified_email" | "other_identity";

export interface NewEvent {
  type: (typeof eventTypes)[number];
  /** Who acted, as the change log would name them. Null for someone who wasn't signed in. */
  author: string | null;
  /** The user's email or the key's name. Null for a sign-in with an email that is nobody's. */
  subject: string | null;
  /** Never a secret. A change is `{before, after}`, with only the members that differ. */
  detail: JsonObject;
}

export interface AuthEvent extends NewEvent {
  /** From 1, with no gaps. */
  id: number;
  at: string;
  hash: string;
}

/** What differs between two versions of something, or null if nothing does. */
export function differenceIn<T>(before: T, after: T, members: readonly (keyof T & string)[]): JsonObject | null {
  const changed = members.filter((member) => before[member] !== after[member]);
  const pick = (version: T): JsonObject => Object.fromEntries(changed.map((member) => [member, version[member]])) as JsonObject;
  return changed.length > 0 ? { before: pick(before), after: pick(after) } : null;
}
