import { attempt } from "../../base/problem";
import { normalPermission } from "../../engine/permission";
import type { Rows } from "../rows";

/** The rows whose ids the server chooses, so that a file can name them only by what they say. */
export type GrantKind = "permission" | "assignment" | "share";
export type GrantRow = Rows[GrantKind];

export const isGrantKind = (kind: string): kind is GrantKind => kind === "permission" || kind === "assignment" || kind === "share";

/** With its string as it would be stored, if that parses. */
export function normalised<T extends GrantRow>(row: T): T {
  const text = "string" in row ? row.string : "permission" in row ? row.permission : null;
  const normal = text === null ? null : attempt(() => normalPermission(text));
  return typeof normal !== "string" || normal === text ? row : { ...row, ["string" in row ? "string" : "permission"]: normal };
}

/** What is granted, and to whom. Two rows with one key are the same grant, though they may differ in their details. */
export function naturalKey(row: GrantRow): string {
  return ("string" in row ? [row.role, row.string] : [row.actor, row.group, row.tenant, "role" in row ? row.role : row.permission]).join("\0");
}

/** Everything but the id. */
export function exactKey(row: GrantRow): string {
  const details = "string" in row ? [row.description, row.metadata] : [row.expiresAt, "description" in row ? row.description : null];
  return details.every((detail) => detail === null) ? naturalKey(row) : [naturalKey(row), JSON.stringify(details)].join("\0");
}
