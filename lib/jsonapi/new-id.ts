import type { ResourceBody } from "./body";
import { quote, refusal, schemaFaults } from "./faults";
import { compositeOf, splitId } from "./fields";
import type { Flattened } from "./input";
import type { Resource } from "./resource";

/** Checks the id that a new resource came with. A composite one supplies its parts, which may then be left out. */
export function acceptId<Context>(resource: Resource<Context>, body: ResourceBody, flat: Flattened<Context>): void {
  const { id } = body;
  const pointer = `${body.pointer}/id`;
  if (resource.id === undefined) {
    if (id !== undefined) throw refusal(403, "client_id", `The server chooses the ids of ${resource.type}. Leave \`id\` out, or use \`lid\`.`, pointer);
    return;
  }
  if ("client" in resource.id) {
    if (id === undefined) throw refusal(422, "required", `Choose an \`id\`: the server doesn't make them for ${resource.type}.`, body.pointer);
    const parsed = resource.id.client.safeParse(id);
    if (!parsed.success) flat.faults.push(...schemaFaults(parsed.error, "id", "invalid_id", { pointer }));
    flat.values.set("id", { value: id, pointer });
    return;
  }
  if (id === undefined) return;

  const { parts, delimiter } = resource.id;
  const found = splitId(id, resource.id);
  if (found === null) throw refusal(422, "invalid_id", `The ids of ${resource.type} have the form \`${parts.join(delimiter)}\`.`, pointer);
  parts.forEach((member, index) => {
    const [value = "", given] = [found[index], flat.values.get(member)];
    if (given?.value !== undefined && given.value !== value) throw refusal(409, "id_mismatch", `The id says that \`${member}\` is ${quote(value)}.`, given.pointer);
    if (given !== undefined) return;
    const error = resource.attributes[member]?.schema.safeParse(value).error;
    if (error) flat.faults.push(...schemaFaults(error, member, "invalid_id", { pointer }));
    flat.values.set(member, { value, pointer });
  });
}

/** Gives a composite id to a new resource that came with only its parts. */
export function joinId<Context>(resource: Resource<Context>, body: ResourceBody, flat: Flattened<Context>): void {
  const composite = compositeOf(resource);
  if (composite === null) return;
  const value = composite.parts.map((member) => String(flat.values.get(member)?.value)).join(composite.delimiter);
  flat.values.set("id", { value, pointer: body.id === undefined ? body.pointer : `${body.pointer}/id` });
}
