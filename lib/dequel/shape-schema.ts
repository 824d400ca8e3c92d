import type { RelationKind } from "../engine/definitions";
import type { Attribute, Relation, Shape } from "../expr/shape";
import { exists, field, type Condition } from "../expr/tree";
import type { BoundField, BoundSchema } from "./schema";

export function fieldOf(attribute: Attribute): BoundField {
  return { kind: "field", type: attribute.type, where: (test) => test(field(attribute)) };
}

export function kindOf(relation: Relation): RelationKind {
  if (relation.kind === "embed") return relation.many ? "embeds_many" : "embeds_one";
  if (relation.many) return "has_many";
  return relation.to.name === relation.target.primaryKey ? "belongs_to" : "has_one";
}

/** Everything that a resource's model declares, whoever is asking. */
export function schemaOf(shape: Shape): BoundSchema {
  return {
    name: shape.name,
    key: shape.primaryKey,
    names: [...shape.attributes.keys(), ...shape.relations.keys()],
    words: [],
    resolve(name) {
      const attribute = shape.attributes.get(name);
      if (attribute) return fieldOf(attribute);
      const relation = shape.relations.get(name);
      return relation && { kind: kindOf(relation), schema: schemaOf(relation.target), where: (test: Condition) => exists([relation], test) };
    },
  };
}
