import type { Attribute, Relation, Shape } from "../expr/shape";
import { isListType, type ValueType } from "../expr/values";
import type { AttributeDefinition, RelationDefinition, ResourceDefinition } from "./definitions";
import { error, suggestion, type Report } from "./finding";

interface OpenShape extends Shape {
  attributes: Map<string, Attribute>;
  relations: Map<string, Relation>;
  refused: Set<string>;
}

function attributesOf(definitions: Record<string, AttributeDefinition> = {}): Map<string, Attribute> {
  return new Map(Object.entries(definitions).map(([name, definition]) => {
    const { type = "string", column = name } = typeof definition === "string" ? { type: definition } : definition;
    return [name, { name, type, column }];
  }));
}

/** Keys needn't be declared. */
function keyAttribute(shape: OpenShape, name: string, type: ValueType = "string"): Attribute {
  const attribute = shape.attributes.get(name) ?? { name, type, column: name };
  shape.attributes.set(name, attribute);
  return attribute;
}

const primaryKeyOf = (shape: OpenShape): Attribute => keyAttribute(shape, shape.primaryKey ?? "id");

/** The shape of every resource. They refer to each other through their relations. */
export function shapesOf(resources: ReadonlyMap<string, ResourceDefinition>, report: Report): Map<string, Shape> {
  const shapes = new Map<string, OpenShape>();
  for (const [name, definition] of resources) {
    const shape = { name, table: definition.table ?? name, primaryKey: definition.primaryKey ?? "id", attributes: attributesOf(definition.attributes), relations: new Map(), refused: new Set<string>() };
    for (const member of ["primaryKey", "instanceKey"] as const) {
      const key = keyAttribute(shape, definition[member] ?? shape.primaryKey);
      if (isListType(key.type)) report(["resources", name, member], error("invalid_resource", `The key \`${key.name}\` can't be a list.`));
    }
    shapes.set(name, shape);
  }
  for (const [name, shape] of shapes) {
    for (const [member, definition] of Object.entries(resources.get(name)?.relations ?? {})) {
      const relation = relationOf(shape, member, definition, shapes, (path, finding) => report(["resources", name, "relations", member, ...path], finding));
      if (relation) shape.relations.set(member, relation);
      else shape.refused.add(member);
      if (!relation && (definition.kind ?? "belongs_to") === "belongs_to") shape.refused.add(definition.foreignKey ?? `${member}_id`);
    }
  }
  return shapes;
}

function relationOf(owner: OpenShape, name: string, definition: RelationDefinition, shapes: ReadonlyMap<string, OpenShape>, report: Report): Relation | null {
  function refuse(...finding: Parameters<Report>): null {
    report(...finding);
    return null;
  }
  const { kind = "belongs_to", resource = name } = definition;
  if (owner.attributes.has(name)) return refuse([], error("invalid_resource", `\`${name}\` is both an attribute and a relation of \`${owner.name}\`.`));
  const many = kind === "has_many" || kind === "embeds_many";
  const embeds = kind === "embeds_one" || kind === "embeds_many";
  const misplaced = (embeds ? (["resource", "foreignKey"] as const) : (["attributes", "column"] as const)).find((member) => definition[member] !== undefined);
  if (misplaced) return refuse([misplaced], error("invalid_resource", `A \`${kind}\` relation takes no \`${misplaced}\`.`));
  if (embeds) {
    const target = { name: `${owner.name}.${name}`, table: name, primaryKey: null, attributes: attributesOf(definition.attributes), relations: new Map() };
    return { kind: "embed", name, many, target, column: definition.column ?? name };
  }

  const target = shapes.get(resource);
  if (!target) return refuse(["resource"], error("unknown_resource", `There is no resource \`${resource}\`.`, suggestion(resource, shapes.keys())));
  const owns = kind === "belongs_to";
  const key = primaryKeyOf(owns ? target : owner);
  const foreignKey = keyAttribute(owns ? owner : target, definition.foreignKey ?? `${owns ? name : owner.name}_id`, key.type);
  if (isListType(foreignKey.type)) return refuse(["foreignKey"], error("invalid_resource", `The foreign key \`${foreignKey.name}\` can't be a list.`));
  return { kind: "join", name, many, target, from: owns ? foreignKey : key, to: owns ? key : foreignKey };
}
