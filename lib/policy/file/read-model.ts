import { z } from "zod";
import type { Work } from "../../base/work";
import { memberId, type ScopeBody } from "../rows";
import * as schemas from "../schemas";
import type { Path } from "../text/tree";
import type { Settings } from "../text/walker";
import type { FileReader } from "./entries";

const { labelSchema, nameSchema, namesSchema, textSchema } = schemas;

const conditionSchema = z.preprocess((value) => (typeof value === "boolean" ? String(value) : value), schemas.expressionSchema);
const resourceKeys = ["description", "domain", "table", "primaryKey", "instanceKey", "attributes", "relations", "actions", "scopes", "arguments", "scopeThrough", "fieldGroups"];

function readScope(file: FileReader, name: string, value: unknown, path: Path): ScopeBody {
  if (typeof value !== "object" || value === null) {
    return { name, where: file.check(conditionSchema, value ?? undefined, path) ?? "false", inherits: [], description: null, write: null, external: false };
  }
  const scope = file.settings(value, path, ["where", "inherits", "description", "write", "external"]);
  return {
    name,
    where: file.optional(scope, "where", conditionSchema),
    inherits: file.optional(scope, "inherits", namesSchema) ?? [],
    description: file.optional(scope, "description", textSchema),
    write: file.optional(scope, "write", conditionSchema),
    external: file.optional(scope, "external", schemas.booleanSchema) ?? false,
  };
}

function readFieldGroup(file: FileReader, resource: string, name: string, value: unknown, path: Path): void {
  const group = file.settings(value, path, ["description", "fields", "except", "inherits", "mask"]);
  const body = {
    description: file.optional(group, "description", textSchema),
    fields: file.optional(group, "fields", schemas.fieldsSchema) ?? [],
    except: file.optional(group, "except", schemas.labelsSchema) ?? [],
    inherits: file.optional(group, "inherits", namesSchema) ?? [],
    mask: file.optional(group, "mask", schemas.maskSchema) ?? {},
  };
  file.add("fieldGroup", { id: memberId(resource, name), resource, name, ...body }, path);
}

export function* readDomains(file: FileReader, root: Settings): Work<void> {
  for (const [id, value, path] of file.named(root, "domains", nameSchema)) {
    const domain = file.settings(value, path, ["description", "scopes"]);
    file.add("domain", { id, description: file.optional(domain, "description", textSchema) }, path);
    for (const [name, scope, place] of file.named(domain, "scopes", nameSchema)) {
      yield file.add("domainScope", { id: memberId(id, name), domain: id, ...readScope(file, name, scope, place) }, place);
    }
    yield;
  }
}

export function* readResources(file: FileReader, root: Settings): Work<void> {
  for (const [id, value, path] of file.named(root, "resources", nameSchema)) {
    const resource = file.settings(value, path, resourceKeys);
    const body = {
      description: file.optional(resource, "description", textSchema),
      domain: file.optional(resource, "domain", nameSchema),
      table: file.optional(resource, "table", labelSchema),
      primaryKey: file.optional(resource, "primaryKey", labelSchema),
      instanceKey: file.optional(resource, "instanceKey", labelSchema),
      attributes: file.optional(resource, "attributes", schemas.attributesSchema) ?? {},
      relations: file.optional(resource, "relations", schemas.relationsSchema) ?? {},
      actions: file.optional(resource, "actions", schemas.actionsSchema),
      arguments: file.optional(resource, "arguments", schemas.argumentsSchema) ?? {},
      scopeThrough: file.optional(resource, "scopeThrough", schemas.scopeThroughSchema) ?? [],
    };
    yield file.add("resource", { id, ...body }, path);
    for (const [name, scope, place] of file.named(resource, "scopes", nameSchema)) {
      yield file.add("scope", { id: memberId(id, name), resource: id, ...readScope(file, name, scope, place) }, place);
    }
    for (const [name, group, place] of file.named(resource, "fieldGroups", nameSchema)) yield readFieldGroup(file, id, name, group, place);
  }
}

export function* readRecords(file: FileReader, root: Settings): Work<void> {
  for (const [resource, records] of file.named(root, "records", nameSchema)) {
    for (const [key, value, path] of file.named({ path: ["records"], members: { [resource]: records } }, resource, labelSchema)) {
      yield file.add("record", { id: memberId(resource, key), resource, key, values: file.check(schemas.jsonObjectSchema, value ?? {}, path) ?? {} }, path);
    }
  }
}
