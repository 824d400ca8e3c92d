import type { Json } from "../../base/json";
import { newId, pairId } from "../rows";
import { idSchema, jsonObjectSchema, labelSchema, quoted, rowSchemas } from "../schemas";
import { checked, readBoolean, readIds, readJson } from "./cells";
import { readLiteral } from "./literal";
import type { TableRow } from "./table-row";

/** Numbers stay text, so that 007 survives. A scope converts them when it compares. */
function attributeValue(text: string): unknown {
  if (/^(true|false)$/i.test(text)) return readBoolean(text);
  return /^(\[\s*["\d\]{]|\{\s*["}])/.test(text) ? readJson(text) : text;
}

/** Every column that has no other meaning is an attribute. */
function attributesOf(row: TableRow): Record<string, Json> {
  const known = new Set(row.header.columns.values());
  const entries = Object.entries(row.read("attributes", (text) => checked(jsonObjectSchema, readJson(text))) ?? {});
  for (const [index, title] of row.header.titles.entries()) {
    const text = row.cells[index] ?? "";
    if (!known.has(index) && text !== "") entries.push(...Object.entries(row.sheet.attempt(() => checked(jsonObjectSchema, { [title]: readLiteral(text) ?? attributeValue(text) }), title) ?? {}));
  }
  return Object.fromEntries(entries);
}

export function readActorRow(row: TableRow): void {
  row.need("id");
  const id = row.id("id", idSchema);
  const [disabled, active] = [row.read("disabled", readBoolean), row.read("active", readBoolean)];
  if (disabled !== null && disabled === active) row.refuse("This row says both that the actor is disabled and that it is active.");
  const given = {
    name: row.read("name", (text) => checked(rowSchemas.actor.shape.name, text)),
    type: row.read("type", (text) => checked(labelSchema, text)),
    disabled: disabled ?? (active === null ? null : !active),
    attributes: attributesOf(row),
  };
  const [groups, roles] = [row.read("groups", readIds) ?? [], row.read("roles", readIds) ?? []];
  if (id === null || !row.isSound) return;

  const stated = Object.entries(given).flatMap(([member, value]) => (value === null ? [] : member));
  const earlier = row.sheet.add("actor", { id, ...given, type: given.type ?? "user", disabled: given.disabled ?? false }, stated);
  if (earlier !== undefined) return row.refuse(`${quoted(id)} is also on line ${earlier}. Give each actor one row.`);
  for (const group of groups) {
    row.sheet.ensure("group", group);
    row.sheet.add("membership", { id: pairId(id, group), actor: id, group });
  }
  for (const role of roles) row.sheet.add("assignment", { id: newId(), role, actor: id, group: null, tenant: null, expiresAt: null });
}
