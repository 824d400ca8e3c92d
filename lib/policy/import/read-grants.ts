import { printPermission } from "../../engine/permission";
import { newId, pairId, type Holding } from "../rows";
import { idSchema, labelSchema, metadataSchema, nameSchema, permissionSchema, quoted, textSchema } from "../schemas";
import { BadCell } from "./bad-cell";
import { checked, readBoolean, readIds, readJson, readList } from "./cells";
import { readTime } from "./dates";
import type { TableRow } from "./table-row";

const parts = ["resource", "instance", "action", "scope", "fieldGroup"];

function readEffect(text: string): boolean {
  if (/^(deny|denied|forbid|block)$/i.test(text)) return true;
  if (/^(allow|allowed|permit|grant)$/i.test(text)) return false;
  throw new BadCell(`${quoted(text)} isn't \`allow\` or \`deny\`.`);
}

/** A part must not be able to pass for several. */
const readPart = (text: string): string => (checked(nameSchema, text.replace(/^[?@]|\*$/g, "") || "all"), text);

function permissionOfParts(row: TableRow, deny: boolean): string[] {
  row.need("resource");
  row.need("action");
  const instance = row.id("instance", textSchema);
  const [resource, action, scope, fieldGroup] = ["resource", "action", "scope", "fieldGroup"].map((column) => row.read(column, readPart));
  const instanceId = instance === "*" ? null : instance;
  const permission = { deny, resource: resource ?? "", instanceId, action: action ?? "", scope: scope ?? (instanceId === null ? "always" : null), conditional: false, fieldGroup: fieldGroup ?? null };
  return row.isSound ? [printPermission(permission)] : [];
}

/** From whole strings, or from a column for each part. */
function permissionsOf(row: TableRow): string[] {
  const effects = [row.read("effect", readEffect), row.read("deny", readBoolean)].filter((effect) => effect !== null);
  const strings = [
    ...(row.read("permission", (text, isLiteral) => (isLiteral ? [text] : readList(text, /\n/))) ?? []),
    ...(row.read("permissions", (text) => readList(text, /[,;|\n]|(?<!:) +(?=!?[^\s:]+:)/)) ?? []),
  ].flatMap((string) => row.sheet.attempt(() => checked(permissionSchema, string)) ?? []);
  const hasParts = parts.some((column) => row.text(column) !== "");
  if (hasParts && strings.length > 0) row.refuse("This row has both a permission string and its parts. Keep one or the other.");
  if (effects.includes(false) && (effects.includes(true) || strings.some((string) => string.startsWith("!")))) row.refuse("This row says both allow and deny.");
  const deny = effects.includes(true);
  return hasParts ? permissionOfParts(row, deny) : strings.map((string) => (deny && !string.startsWith("!") ? `!${string}` : string));
}

function holdingOf(row: TableRow): Holding {
  if ((row.text("actor") === "") === (row.text("group") === "")) row.refuse("A row has either an actor or a group.");
  const expiresAt = row.read("expiresAt", (text) => (/^(never|none|null|n\/a|\\N|-|infinity)$/i.test(text) ? null : readTime(text, row.dateOrder)));
  return { actor: row.id("actor", idSchema), group: row.id("group", idSchema), tenant: row.id("tenant", labelSchema), expiresAt };
}

/** An empty expiry means none, if the file has that column. An empty note leaves the stored one alone. */
function statedBy(row: TableRow): string[] {
  return [...(row.header.columns.has("expiresAt") ? ["expiresAt"] : []), ...["description", "metadata"].filter((column) => row.text(column) !== "")];
}

export function readPermissionRow(row: TableRow): void {
  row.need("role");
  const role = row.id("role", idSchema);
  const strings = permissionsOf(row);
  const description = row.read("description", (text) => checked(textSchema, text));
  const metadata = row.read("metadata", (text) => checked(metadataSchema, readJson(text)));
  const parents = row.read("inherits", readIds) ?? [];
  if (role === null || !row.isSound) return;
  // A row that has no permission, or a list of them, describes its role.
  const describesRole = description !== null && row.text("permission") === "" && row.text("resource") === "";
  const isKnown = row.sheet.add("role", { id: role, description: describesRole ? description : null }, describesRole ? ["description"] : []) !== undefined;
  if (isKnown && describesRole) row.sheet.additions.push({ kind: "role", row: { id: role, description }, path: [row.sheet.line], stated: ["description"] });
  for (const parent of parents) row.sheet.add("inheritance", { id: pairId(role, parent), role, parent });
  for (const string of strings) row.sheet.add("permission", { id: newId(), role, string, description: describesRole ? null : description, metadata }, describesRole ? [] : statedBy(row));
}

export function readAssignmentRow(row: TableRow): void {
  row.need("role");
  const role = row.id("role", idSchema);
  const holding = holdingOf(row);
  if (role === null || !row.isSound) return;
  if (holding.actor !== null) row.sheet.ensure("actor", holding.actor);
  row.sheet.add("assignment", { id: newId(), role, ...holding }, statedBy(row));
}

export function readShareRow(row: TableRow): void {
  const holding = holdingOf(row);
  const permissions = permissionsOf(row);
  const description = row.read("description", (text) => checked(textSchema, text));
  if (row.isSound && permissions.length === 0) row.refuse("This row has no permission.");
  if (!row.isSound) return;
  if (holding.actor !== null) row.sheet.ensure("actor", holding.actor);
  for (const permission of permissions) row.sheet.add("share", { id: newId(), ...holding, permission, description }, statedBy(row));
}
