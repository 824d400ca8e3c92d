import type { BoundField, BoundRelation, BoundSchema } from "../../dequel/schema";
import { fieldOf } from "../../dequel/shape-schema";
import type { Attribute, Embed, Join, Shape } from "../../expr/shape";
import { exists } from "../../expr/tree";
import type { ValueType } from "../../expr/values";
import type { RelationDeclaration, SearchTable } from "./table";

/** A column that holds keys of `table`. */
const referenceTo = (table: SearchTable, column: string): Attribute => ({ name: column, type: table.key.type, column });

const bareShape = (table: string): Shape => ({ name: table, table, primaryKey: null, attributes: new Map(), relations: new Map() });

export function joinToOne(name: string, target: SearchTable, column: string): Join {
  return { kind: "join", name, many: false, target: target.shape, from: referenceTo(target, column), to: target.key };
}

function joinToMany(name: string, owner: SearchTable, target: Shape, column: string): Join {
  return { kind: "join", name, many: true, target, from: owner.key, to: referenceTo(owner, column) };
}

/** The row of `target` whose key is in this table's `column`. */
export function toOne(target: SearchTable, column: string): RelationDeclaration {
  return (_owner, name) => {
    const join = joinToOne(name, target, column);
    return { kind: "belongs_to", schema: target.schema, where: (test) => exists([join], test), column: { ...join.from, name, nullable: true } };
  };
}

/** The rows of `target` whose `column` holds this row's key. */
export function toMany(target: SearchTable, column: string): RelationDeclaration {
  return (owner, name) => {
    const join = joinToMany(name, owner, target.shape, column);
    return { kind: "has_many", schema: target.schema, where: (test) => exists([join], test) };
  };
}

/** The rows of `target` that a link table pairs with this row. */
export function manyToMany(target: SearchTable, linkTable: string, ownColumn: string, targetColumn: string): RelationDeclaration {
  return (owner, name) => {
    const via = [joinToMany(linkTable, owner, { ...bareShape(linkTable), primaryKey: "id" }, ownColumn), joinToOne(name, target, targetColumn)];
    return { kind: "has_many", schema: target.schema, where: (test) => exists(via, test) };
  };
}

function undeclaredObject(name: string, column: string): BoundRelation {
  const embed: Embed = { kind: "embed", name, many: false, target: bareShape(name), column };
  function resolve(member: string): ReturnType<BoundSchema["resolve"]> {
    const as = (type: ValueType): BoundField => fieldOf({ name: member, type, column: member });
    return { ...as("string"), undeclared: { as, asObject: () => undeclaredObject(member, member) } };
  }
  return { kind: "embeds_one", schema: { name, key: null, names: [], words: [], resolve }, where: (test) => exists([embed], test) };
}

/** A JSON object whose members nobody declared. */
export function jsonObject(column: string): RelationDeclaration {
  return (_owner, name) => undeclaredObject(name, column);
}
