import type { RelationKind } from "../engine/definitions";
import type { FieldInfo, Member, Schema } from "./schema";

/** A schema and all that it reaches, as plain data for a browser. The first entry is the schema itself. */
export type Outline = readonly OutlineEntry[];

interface OutlineEntry extends Pick<Schema, "name" | "key" | "words"> {
  /** A relation's `target` is a position in the outline. */
  members: readonly (readonly [name: string, member: FieldInfo | { kind: RelationKind; target: number }])[];
  /** Any other name is a member whose type nobody declared. */
  isOpen: boolean;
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
    outline.push({ name: schema.name, key: schema.key, words: schema.words, members, isOpen: schema.resolve("") !== undefined });
  }
  return outline;
}

function undeclaredMember(name: string): Member<unknown, unknown> {
  const schema = { name, key: null, names: [], words: [], resolve: undeclaredMember };
  return { kind: "field", type: "string", undeclared: { as: (type) => ({ kind: "field", type }), asObject: () => ({ kind: "embeds_one", schema }) } };
}

export function schemaFrom(outline: Outline, position = 0): Schema {
  const { name, key, words, members, isOpen } = outline[position] as OutlineEntry;
  const byName = new Map(members);
  return {
    name,
    key,
    words,
    names: [...byName.keys()],
    resolve(wanted) {
      const member = byName.get(wanted);
      if (!member) return isOpen ? undeclaredMember(wanted) : undefined;
      return member.kind !== "field" ? { kind: member.kind, schema: schemaFrom(outline, member.target) } : member;
    },
  };
}
