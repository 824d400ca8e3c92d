import type { BoundField, BoundRelation } from "../../dequel/schema";
import type { Attribute, Join } from "../../expr/shape";
import { and, exists, field, literal, not, or, type Condition } from "../../expr/tree";
import { joinToOne } from "./relations";
import type { RelationDeclaration, SearchTable } from "./table";

const isSet = (join: Join): Condition => not({ kind: "is_nil", left: field(join.from) });

/**
 * The actor or group that holds an assignment or a share. A row has exactly one, so its tests are tests of the row itself.
 * Relations that both kinds have are left to `actor` and `group`: each level of them would double the SQL.
 */
export function holder(actors: SearchTable, groups: SearchTable): RelationDeclaration {
  const actor = joinToOne("actor", actors, "actor_id");
  const group = joinToOne("group", groups, "group_id");
  const sides = [[actors, actor], [groups, group]] as const;

  const own = new Map<string, BoundField>([
    ["id", { kind: "field", type: "string", where: (test) => or(sides.map(([, join]) => and([isSet(join), test(field(join.from))]))) }],
    ["type", {
      kind: "field",
      type: "string",
      values: [actors.name, groups.name],
      where: (test) => or(sides.map(([table, join]) => and([isSet(join), test(literal("string", table.name))]))),
    }],
  ]);

  function sideField(join: Join, attribute: Attribute): BoundField {
    function where(test: Parameters<BoundField["where"]>[0]): Condition {
      const condition = test(field(attribute));
      // The other kind of holder has no such field, so there it is null.
      return condition.kind === "is_nil" ? not(exists([join], not(condition))) : exists([join], condition);
    }
    return { kind: "field", type: attribute.type, where };
  }

  function resolve(name: string): BoundField | BoundRelation | undefined {
    const [side, otherSide] = sides.filter(([table]) => table.schema.resolve(name));
    if (!side || otherSide || own.has(name)) return own.get(name);
    const [table, join] = side;
    const attribute = table.shape.attributes.get(name);
    if (attribute) return sideField(join, attribute);
    const relation = table.schema.resolve(name) as BoundRelation;
    return { kind: relation.kind, schema: relation.schema, where: (test) => exists([join], relation.where(test)) };
  }

  return () => ({
    kind: "belongs_to",
    schema: {
      name: "holder",
      key: "id",
      words: ["id", "name"],
      get names() {
        return [...new Set([...own.keys(), ...actors.schema.names, ...groups.schema.names])].filter(resolve);
      },
      resolve,
    },
    where: (test) => test,
  });
}
