import type { Attribute, Embed, Join, Relation } from "./shape";
import { jsonMember } from "./sql-json";
import { quoteName, quoteTable, type Row, type Statement } from "./sql-statement";
import { literal, typeOf, type Call, type Field, type Operand } from "./tree";
import { isListType } from "./values";

function attributeSql(attribute: Attribute, row: Row, statement: Statement): string {
  return row.kind === "table" ? `${row.sql}.${quoteName(attribute.column)}` : jsonMember(row.sql, statement.memberName(attribute.name), attribute.type);
}

export function embedColumn(embed: Embed, row: Row, statement: Statement): string {
  return row.kind === "table" ? `${row.sql}.${quoteName(embed.column)}` : `(${row.sql}->${statement.memberName(embed.name)})`;
}

/** `FROM … WHERE …` for the rows that a join leads to. */
export function joinFrom(join: Join, row: Row, statement: Statement): { related: Row; from: string } {
  const related: Row = { kind: "table", sql: statement.alias() };
  const link = `${attributeSql(join.to, related, statement)} = ${attributeSql(join.from, row, statement)}`;
  return { related, from: `FROM ${quoteTable(join.target.table)} ${related.sql} WHERE ${link}` };
}

/** Applies `read` to the row that holds a field. Where its path leads nowhere, the result is null, or `otherwise` if given. */
export function readField(field: Field, row: Row, statement: Statement, read: (holder: Row) => string, otherwise?: string): string {
  function follow([step, ...rest]: readonly Relation[], from: Row): string {
    if (!step) return read(from);
    if (step.kind === "join") {
      const join = joinFrom(step, from, statement);
      const subquery = `(SELECT ${follow(rest, join.related)} ${join.from} LIMIT 1)`;
      return otherwise ? `COALESCE(${subquery}, ${otherwise})` : subquery;
    }
    const column = embedColumn(step, from, statement);
    const value = follow(rest, { kind: "json", sql: column });
    return otherwise ? `CASE WHEN jsonb_typeof(${column}) <> 'null' THEN ${value} ELSE ${otherwise} END` : value;
  }
  return follow(field.via, field.argument === undefined ? row : statement.root);
}

export function operandSql(operand: Operand, row: Row, statement: Statement): string {
  if (operand.kind === "literal") return statement.parameter(operand.value, operand.type);
  if (operand.kind === "field") return readField(operand, row, statement, (holder) => attributeSql(operand.attribute, holder, statement));
  if (operand.kind === "call") return callSql(operand, row, statement);
  throw new Error("Only a bound condition can become SQL.");
}

function callSql({ name, args: [subject, zone = literal("string", "UTC")] }: Call, row: Row, statement: Statement): string {
  if (!subject || name === "ago") throw new Error("Only a bound condition can become SQL.");
  const value = operandSql(subject, row, statement);
  const type = typeOf(subject);
  if (name === "length") return type && isListType(type) ? `cardinality(${value})` : `char_length(${value})`;
  // The epoch is the one reading of a time that is the same for `timestamp` and `timestamptz`, whatever the session's zone.
  const wallClock = type === "date" ? `${value}::timestamp` : `(to_timestamp(floor(extract(epoch FROM ${value}))) AT TIME ZONE ${operandSql(zone, row, statement)})`;
  return name === "date" ? `${wallClock}::date` : `extract(${name === "hour" ? "hour" : "isodow"} FROM ${wallClock})`;
}
