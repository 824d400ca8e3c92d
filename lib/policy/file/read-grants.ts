import { isFields } from "../../base/json";
import type { Work } from "../../base/work";
import { newId, pairId, type Holding } from "../rows";
import { booleanSchema, idSchema, jsonObjectSchema, labelSchema, metadataSchema, permissionSchema, quoted, rowSchemas, textSchema, timeSchema } from "../schemas";
import type { Path } from "../text/tree";
import type { Settings } from "../text/walker";
import type { FileReader } from "./entries";

type Holder = Pick<Holding, "actor" | "group">;

const permissionKeys = ["permission", "description", "metadata"];
const assignmentKeys = ["role", "tenant", "expiresAt"];
const actorKeys = ["name", "type", "disabled", "attributes", "groups", "roles"];
const shareKeys = ["actor", "group", "permission", "tenant", "expiresAt", "description"];

function readPermission(file: FileReader, role: string, value: unknown, path: Path): void {
  if (!isFields(value)) {
    const string = file.check(permissionSchema, value, path);
    if (string !== undefined) file.add("permission", { id: newId(), role, string, description: null, metadata: null }, path);
    return;
  }
  const [key, ...others] = Object.keys(value);
  if (key?.includes(":") && others.length === 0 && value[key] === null) return file.complain(path, `YAML reads ${quoted(`${key}:`)} as a key. Put it in quotes.`);
  const long = file.settings(value, path, permissionKeys);
  const string = file.required(long, "permission", permissionSchema);
  const notes = { description: file.optional(long, "description", textSchema), metadata: file.optional(long, "metadata", metadataSchema) };
  if (string !== undefined) file.add("permission", { id: newId(), role, string, ...notes }, path);
}

/** An empty `tenant` is a mistake rather than "every tenant": only leaving it out, or null, means that. */
function readTerms(file: FileReader, settings: Settings): Pick<Holding, "tenant" | "expiresAt"> {
  return { tenant: file.optional(settings, "tenant", labelSchema), expiresAt: file.optional(settings, "expiresAt", timeSchema) };
}

function* readAssignments(file: FileReader, owner: Settings, holder: Holder): Work<void> {
  for (const [value, path] of file.listed(owner, "roles")) {
    const long = isFields(value) ? file.settings(value, path, assignmentKeys) : null;
    const role = long ? file.required(long, "role", idSchema) : file.check(idSchema, value, path);
    const terms = long ? readTerms(file, long) : { tenant: null, expiresAt: null };
    if (role !== undefined) file.add("assignment", { id: newId(), role, ...holder, ...terms }, path);
    yield;
  }
}

export function* readRoles(file: FileReader, root: Settings): Work<void> {
  for (const [id, value, path] of file.named(root, "roles", idSchema)) {
    const role = file.settings(value, path, ["description", "inherits", "permissions"]);
    yield file.add("role", { id, description: file.optional(role, "description", textSchema) }, path);
    for (const [item, place] of file.listed(role, "inherits")) {
      const parent = file.check(idSchema, item, place);
      if (parent !== undefined) yield file.add("inheritance", { id: pairId(id, parent), role: id, parent }, place);
    }
    for (const [item, place] of file.listed(role, "permissions")) yield readPermission(file, id, item, place);
  }
}

export function* readGroups(file: FileReader, root: Settings): Work<void> {
  for (const [id, value, path] of file.named(root, "groups", idSchema)) {
    const group = file.settings(value, path, ["description", "roles"]);
    yield file.add("group", { id, description: file.optional(group, "description", textSchema) }, path);
    yield* readAssignments(file, group, { actor: null, group: id });
  }
}

export function* readActors(file: FileReader, root: Settings): Work<void> {
  for (const [id, value, path] of file.named(root, "actors", idSchema)) {
    const actor = file.settings(value, path, actorKeys);
    const body = {
      name: file.optional(actor, "name", rowSchemas.actor.shape.name),
      type: file.optional(actor, "type", labelSchema) ?? "user",
      disabled: file.optional(actor, "disabled", booleanSchema) ?? false,
      attributes: file.optional(actor, "attributes", jsonObjectSchema) ?? {},
    };
    yield file.add("actor", { id, ...body }, path);
    for (const [item, place] of file.listed(actor, "groups")) {
      const group = file.check(idSchema, item, place);
      if (group !== undefined) yield file.add("membership", { id: pairId(id, group), actor: id, group }, place);
    }
    yield* readAssignments(file, actor, { actor: id, group: null });
  }
}

export function* readShares(file: FileReader, root: Settings): Work<void> {
  for (const [value, path] of file.listed(root, "shares")) {
    const share = file.settings(value, path, shareKeys);
    const permission = file.required(share, "permission", permissionSchema);
    const actor = file.optional(share, "actor", idSchema);
    const group = file.optional(share, "group", idSchema);
    const { tenant, expiresAt } = readTerms(file, share);
    const description = file.optional(share, "description", textSchema);
    if (((share.members["actor"] ?? null) === null) === ((share.members["group"] ?? null) === null)) file.complain(path, "A share has either an `actor` or a `group`.");
    else if (permission !== undefined && (actor ?? group) !== null) file.add("share", { id: newId(), actor, group, permission, tenant, expiresAt, description }, path);
    yield;
  }
}
