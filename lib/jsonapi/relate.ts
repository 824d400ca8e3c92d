import { resourceOf, type Scope } from "./api";
import { readIdentifier, type LocalIds, type Sent } from "./body";
import { malformed, notFound, quote, refusal } from "./faults";
import { idOf, membersOf, typesOf } from "./fields";
import type { Identifier, Relationship, ToMany, ToOne } from "./resource";

export type MemberChange = "add" | "remove" | "replace";

function readTarget<Context>(relationship: Relationship<Context>, sent: Sent, lids: LocalIds): Sent<Identifier> {
  const target = readIdentifier(sent, lids);
  const types = typesOf(relationship);
  if (types.includes(target.value.type)) return target;
  throw refusal(409, "type_mismatch", `This relationship holds ${types.join(" or ")}, not ${quote(target.value.type)}.`, `${sent.pointer}/type`);
}

/** To-one linkage, as the row's members. */
export function readToOne(relationship: ToOne, data: Sent, lids: LocalIds): [member: string, id: string | null][] {
  if (Array.isArray(data.value)) throw malformed(data.pointer, "A to-one relationship takes one resource identifier or null, not an array.");
  const target = data.value === null ? null : readTarget(relationship, data, lids).value;
  return Object.entries(relationship.one).map(([type, member]) => [member, target?.type === type ? target.id : null]);
}

/** To-many linkage, as each id's pointer. */
export function readToMany<Context>(relationship: ToMany<Context>, data: Sent, lids: LocalIds): Map<string, string> {
  if (!Array.isArray(data.value)) throw malformed(data.pointer, "A to-many relationship takes an array of resource identifiers.");
  const targets = data.value.map((value: unknown, index) => readTarget(relationship, { value, pointer: `${data.pointer}/${index}` }, lids));
  return new Map(targets.map(({ value, pointer }) => [value.id, pointer]));
}

/** A request that changes nothing succeeds, even on a relationship that can't be changed. */
export async function changeMembers<Context>(
  scope: Scope<Context>, relationship: ToMany<Context>, row: unknown, mode: MemberChange, sent: Sent<Map<string, string>>,
): Promise<void> {
  const { value: given, pointer } = sent;
  const members = await membersOf(relationship, row, scope.context);
  const added = mode === "remove" ? [] : [...given.keys()].filter((id) => !members.has(id));
  const removed =
    mode === "replace" ? [...members].filter((id) => !given.has(id)) : mode === "remove" ? [...given.keys()].filter((id) => members.has(id)) : [];
  if (added.length === 0 && removed.length === 0) return;
  if (!relationship.change) {
    throw refusal(403, "read_only", `This relationship can't be changed from here. Create, change or delete the ${relationship.many} themselves.`, pointer);
  }

  const found = new Set(added.length === 0 ? [] : (await resourceOf(scope.api, relationship.many).find(added, scope.context)).map(idOf));
  const missing = added.find((id) => !found.has(id));
  if (missing !== undefined) throw notFound(relationship.many, missing, given.get(missing));
  await relationship.change(row, { added, removed, pointer }, scope.context);
}
