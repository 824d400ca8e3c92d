import type { RelationKind } from "../engine/definitions";
import type { FieldInfo, Schema } from "./schema";

/** A schema and all that it reaches, as plain data for a browser. The first entry is the schema itself. */
export type Outline = readonly OutlineEntry[];

interface OutlineEntry extends Pick<Schema, "name" | "key" | "words"> {
  /** A relation's `target` is a position in the outline. */
  members: readonly (readonly [name: string, member: FieldInfo | { kind: RelationKind; target: number }])[];
  /** What any other name means, where the fields aren't declared. */
  otherwise: FieldInfo | null;
}

const plain = ({ kind, type, values }: FieldInfo): FieldInfo => (values ? { kind, type, values } : { kind, type });

/** Schemas are told apart by name. */
export function outlineOf(root: Schema): Outline {
  const schemas = [root];
  const outline: OutlineEntry[] = [];
  for (const schema of schemas) {
    const members = schema.names.flatMap((name): OutlineEntry["members"] => {
      const member = schema.resolve(name);
      if (!member || member.kind === "refused") return [];
      if (member.kind === "field") return [[name, plain(member)]];
      const known = schemas.findIndex((each) => each.name === member.schema.name);
      return [[name, { kind: member.kind, target: known >= 0 ? known : schemas.push(member.schema) - 1 }]];
    });
    const otherwise = schema.resolve("");
    outline.push({ name: schema.name, key: schema.key, words: schema.words, members, otherwise: otherwise?.kind === "field" ? plain(otherwise) : null });
  }
  return outline;
}

export function schemaFrom(outline: Outline, position = 0): Schema {
  const { name, key, words, members, otherwise } = outline[position] as OutlineEntry;
  const byName = new Map(members);
  return {
    name,
    key,
    words,
    names: [...byName.keys()],
    resolve(wanted) {
      const member = byName.get(wanted) ?? otherwise ?? undefined;
      return member && member.kind !== "field" ? { kind: member.kind, schema: schemaFrom(outline, member.target) } : member;
    },
  };
}
