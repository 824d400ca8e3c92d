import { predicateOf, type Predicate } from "./predicate";
import type { Relation, Shape } from "./shape";
import { isSupplied } from "./sql-json";
import { embedColumn, joinFrom, readField } from "./sql-operand";
import { quoteName, quoteTable, Statement, type IgnoreCaseBy, type Row } from "./sql-statement";
import { testSql } from "./sql-leaf";
import type { Condition } from "./tree";
import type { Value } from "./values";

export interface SqlOptions {
  shape: Shape;
  /** What the query calls the table; by default, its own name. */
  alias?: string | undefined;
  firstParameter?: number | undefined;
  /** A `where` may be null on the rows that it leaves out. A `column` is always true or false. */
  form?: "where" | "column" | undefined;
  ignoreCaseBy?: IgnoreCaseBy | undefined;
}

export interface Sql {
  text: string;
  values: Value[];
}

/** A PostgreSQL expression that is true on exactly the rows where a bound condition is. It is safe beside `AND` and `OR`. */
export function toSql(condition: Condition, { shape, alias, firstParameter = 1, form = "where", ignoreCaseBy = "ilike" }: SqlOptions): Sql {
  const root: Row = { kind: "table", sql: alias === undefined ? quoteTable(shape.table) : quoteName(alias) };
  const statement = new Statement(root, firstParameter, ignoreCaseBy);
  const predicate = predicateOf(condition);
  const text = predicateSql(predicate, root, statement);
  return { text: form === "column" && typeof predicate !== "boolean" ? `COALESCE(${text}, FALSE)` : text, values: statement.values };
}

function predicateSql(predicate: Predicate, row: Row, statement: Statement): string {
  if (typeof predicate === "boolean") return predicate ? "TRUE" : "FALSE";
  switch (predicate.kind) {
    case "and":
    case "or":
      return `(${predicate.parts.map((part) => predicateSql(part, row, statement)).join(predicate.kind === "and" ? " AND " : " OR ")})`;
    case "except": {
      const text = predicateSql(predicate.part, row, statement);
      // PostgreSQL plans `NOT EXISTS` as a join, but not `EXISTS … IS NOT TRUE`.
      return text.startsWith("EXISTS") ? `NOT ${text}` : `(${text}) IS NOT TRUE`;
    }
    case "some":
      return someSql(predicate.relation, predicate.test, row, statement);
    case "test":
      return testSql(predicate.test, predicate.truth, row, statement);
    case "supplied": {
      const { name, type } = predicate.field.attribute;
      return readField(predicate.field, row, statement, (embed) => isSupplied(embed.sql, statement.memberName(name), type), "TRUE");
    }
  }
}

/** Whether it can hold only where the embed is there. */
function needsMember(test: Predicate): boolean {
  if (typeof test === "boolean") return false;
  return test.kind === "and" ? test.parts.some(needsMember) : test.kind === "supplied" && test.field.argument === undefined && test.field.via.length === 0;
}

function someSql(relation: Relation, test: Predicate, row: Row, statement: Statement): string {
  const andTest = (related: Row): string => (test === true ? "" : ` AND ${predicateSql(test, related, statement)}`);
  if (relation.kind === "join") {
    const { related, from } = joinFrom(relation, row, statement);
    return `EXISTS (SELECT 1 ${from}${andTest(related)})`;
  }
  const column = embedColumn(relation, row, statement);
  if (!relation.many) {
    const embed: Row = { kind: "json", sql: column };
    return needsMember(test) ? predicateSql(test, embed, statement) : `((${column} #>> '{}') IS NOT NULL${andTest(embed)})`;
  }
  const alias = statement.alias();
  const where = test === true ? "" : ` WHERE ${predicateSql(test, { kind: "json", sql: `${alias}.value` }, statement)}`;
  return `EXISTS (SELECT 1 FROM jsonb_array_elements(NULLIF(${column}, 'null')) ${alias}${where})`;
}
