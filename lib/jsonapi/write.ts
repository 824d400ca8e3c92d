import { Problem } from "../base/problem";
import { resourceOf, type Scope } from "./api";
import { readResourceBody, resolveLid, type LocalIds, type ResourceBody, type Sent } from "./body";
import { malformed, quote, refusal } from "./faults";
import { findRow, idOf, isToOne, relationshipsOf, requireRow } from "./fields";
import { fillDefaults, flatten, flattenToOne, type Flattened } from "./input";
import { publicName } from "./names";
import { acceptId, joinId } from "./new-id";
import { changeMembers, readToMany, readToOne, type MemberChange } from "./relate";
import type { Input, Relationship, Resource } from "./resource";

// The writes that requests and Atomic Operations share. Each runs inside a transaction.

export interface Writing<Context> extends Scope<Context> {
  resource: Resource<Context>;
  lids: LocalIds;
}

export function unsupported(type: string, verb: string, pointer: string | null): Problem {
  return refusal(403, "read_only", `${type} can't be ${verb}.`, pointer);
}

export function readBodyOf<Context>({ resource }: Writing<Context>, data: Sent): ResourceBody {
  const body = readResourceBody(data);
  if (body.type === resource.type) return body;
  throw refusal(409, "type_mismatch", `The type here is \`${resource.type}\`, not ${quote(body.type)}.`, `${data.pointer}/type`);
}

function refuseFaults<Context>({ faults }: Flattened<Context>): void {
  if (faults.length > 0) throw new Problem(422, faults);
}

/** Checks that what the values point at exists. */
async function toInput<Context>(writing: Writing<Context>, flat: Flattened<Context>, pointer: string): Promise<Input> {
  for (const relationship of Object.values(relationshipsOf(writing.resource)).filter(isToOne)) {
    for (const [type, member] of Object.entries(relationship.one)) {
      const sent = flat.values.get(member);
      if (typeof sent?.value === "string") await requireRow(writing, resourceOf(writing.api, type), sent.value, sent.pointer);
    }
  }
  return {
    values: Object.fromEntries([...flat.values].map(([member, { value }]) => [member, value])),
    pointer: (member) => flat.values.get(member ?? "")?.pointer ?? pointer,
  };
}

export async function create<Context>(writing: Writing<Context>, body: ResourceBody): Promise<unknown> {
  const { resource, context, lids } = writing;
  if (!resource.create) throw unsupported(resource.type, "created", body.pointer);
  const flat = flatten(writing, resource, body, undefined, lids);
  acceptId(resource, body, flat);
  fillDefaults(writing, resource, body, flat);
  refuseFaults(flat);
  joinId(resource, body, flat);

  const id = flat.values.get("id");
  if (typeof id?.value === "string" && (await findRow(writing, resource, id.value)) !== undefined) {
    throw refusal(409, "already_exists", `${quote(id.value)} is already among the ${resource.type}.`, id.pointer);
  }
  const row = await resource.create(await toInput(writing, flat, body.pointer), context);
  for (const { relationship, sent } of flat.toMany) await changeMembers(writing, relationship, row, "replace", sent);
  return row;
}

async function apply<Context>(writing: Writing<Context>, row: unknown, flat: Flattened<Context>, pointer: string): Promise<unknown> {
  const { resource, context } = writing;
  if (!resource.update) throw unsupported(resource.type, "changed", pointer);
  refuseFaults(flat);
  const updated = await resource.update(row, await toInput(writing, flat, pointer), context);
  for (const { relationship, sent } of flat.toMany) await changeMembers(writing, relationship, updated, "replace", sent);
  return updated;
}

/** The id that an update's body names, which must be the `expected` one if there is one. */
export function updatedId<Context>({ lids }: Writing<Context>, body: ResourceBody, expected: string | undefined): string {
  const id = body.id ?? (body.lid === undefined ? undefined : resolveLid(body.type, body.lid, body.pointer, lids));
  if (id === undefined) throw malformed(body.pointer, "`id` is missing.");
  if (expected === undefined || id === expected) return id;
  throw refusal(409, "id_mismatch", `The id here is ${quote(expected)}, not ${quote(id)}.`, `${body.pointer}/${body.id === undefined ? "lid" : "id"}`);
}

export function update<Context>(writing: Writing<Context>, row: unknown, body: ResourceBody): Promise<unknown> {
  return apply(writing, row, flatten(writing, writing.resource, body, row, writing.lids), body.pointer);
}

export async function remove<Context>({ resource, context }: Writing<Context>, row: unknown, pointer: string | null): Promise<void> {
  if (!resource.remove) throw unsupported(resource.type, "deleted", pointer);
  await resource.remove(row, pointer, context);
}

/** A write to one relationship. Returns the row as it now is. */
export async function relate<Context>(
  writing: Writing<Context>, row: unknown, name: string, relationship: Relationship<Context>, mode: MemberChange, data: Sent,
): Promise<unknown> {
  const spelt = publicName(name, writing.api.names);
  if (writing.resource.hidden?.(row, writing.context).includes(name)) {
    throw refusal(403, "read_only", `${quote(spelt)} can't be changed on ${quote(idOf(row))}.`, data.pointer);
  }
  if (!isToOne(relationship)) {
    await changeMembers(writing, relationship, row, mode, { value: readToMany(relationship, data, writing.lids), pointer: data.pointer });
    return row;
  }
  if (mode !== "replace") throw refusal(403, "to_one", `${quote(spelt)} is a to-one relationship, so it can only be replaced.`, data.pointer);
  const flat: Flattened<Context> = { values: new Map(), toMany: [], faults: [] };
  flattenToOne(flat, spelt, relationship, readToOne(relationship, data, writing.lids), row, data.pointer);
  return apply(writing, row, flat, data.pointer);
}
