import { escapeLike } from "./like";
import { memberText } from "./sql-json";
import { isUnlikeNumbers } from "./sql-json-number";
import { operandSql } from "./sql-operand";
import { sqlType, type Row, type Statement } from "./sql-statement";
import { literal, opposite, typeOf, type Comparison, type Literal, type Operand, type Test } from "./tree";
import { elementType, isList, listOf, type ScalarType } from "./values";

const operators: Record<Comparison, string> = { "==": "=", "!=": "<>", "<": "<", "<=": "<=", ">": ">", ">=": ">=" };

/** PostgreSQL's own threshold. */
const shortestHashed = 9;

const scalarTypeOf = (operand: Operand): ScalarType => elementType(typeOf(operand) ?? "string");

/** Whether the test comes out the same however a number in its string attribute is spelt. */
function ignoresSpelling(test: Test): boolean {
  if (test.kind === "one_of") return [...test.values].every((value) => isUnlikeNumbers(String(value)));
  if (test.kind !== "compare" && test.kind !== "text") return false;
  const fixed = test.kind === "compare" && test.left.kind === "literal" ? test.left : test.right;
  return fixed.kind === "literal" && isUnlikeNumbers(String(fixed.value));
}

/** True on the rows where `test` comes out as `truth`. */
export function testSql(test: Test, truth: boolean, row: Row, statement: Statement): string {
  function plain(operand: Operand): string {
    const isMember = row.kind === "json" && operand.kind === "field" && operand.via.length === 0 && operand.argument === undefined;
    if (isMember && operand.attribute.type === "string" && ignoresSpelling(test)) return memberText(row.sql, statement.memberName(operand.attribute.name));
    return operandSql(operand, row, statement);
  }

  const signed = (text: string): string => (truth ? text : `NOT (${text})`);

  // Left untyped, a parameter suits a column of any kindred type: varchar, citext, an enum, a timestamp with no zone.
  // Not so an integer, which might overflow the column's type.
  function facing(operand: Operand, other: Operand): string {
    const untyped = operand.kind === "literal" && other.kind === "field" && scalarTypeOf(operand) === scalarTypeOf(other) && scalarTypeOf(other) !== "integer";
    return untyped ? statement.parameter(operand.value) : plain(operand);
  }

  // Arrays must have the very same type, so where the column's own won't do, both are cast.
  function lists(left: Operand, operator: string, right: Operand): string {
    const [column, list] = left.kind === "literal" ? [right, left] : [left, right];
    const sameType = scalarTypeOf(left) === scalarTypeOf(right);
    const direct = sameType && column.kind === "field" && list.kind === "literal" && fitsAnyColumn(list);
    const common = sqlType(listOf(sameType && scalarTypeOf(left) !== "integer" ? scalarTypeOf(left) : "decimal"));
    const side = (operand: Operand): string => (!direct ? `${plain(operand)}::${common}` : operand.kind === "literal" ? statement.parameter(operand.value) : plain(operand));
    return `${side(left)} ${operator} ${side(right)}`;
  }

  function member(left: Operand, list: Operand): string {
    // Without a cast, `ANY` would take a subquery for the list's members rather than for the list.
    const cast = list.kind === "field" && list.via.length > 0 ? `::${sqlType(list.attribute.type)}` : "";
    return `${facing(left, list)} ${truth ? "= ANY" : "<> ALL"}(${hashable(list, left) ?? facing(list, left)}${cast})`;
  }

  // PostgreSQL hashes a long list only if it has the column's very type, and otherwise scans it for each row.
  // The branch that is never taken lends the parameter that type, widened from `smallint` so that every member fits.
  function hashable(list: Operand, other: Operand): string | null {
    const isColumn = row.kind === "table" && other.kind === "field" && other.via.length === 0 && other.attribute.type === "integer";
    const isLong = list.kind === "literal" && list.type === "integer[]" && isList(list.value) && list.value.length >= shortestHashed;
    return isColumn && isLong && fitsAnyColumn(list) ? `CASE WHEN FALSE THEN ARRAY[${plain(other)} + 0] ELSE ${statement.parameter(list.value)} END` : null;
  }

  // If only one of two columns has a time zone, PostgreSQL would read the other in the session's.
  const comparable = (operand: Operand, other: Operand): string =>
    operand.kind === "field" && other.kind === "field" && operand.attribute.type === "datetime" ? `extract(epoch FROM ${plain(operand)})` : facing(operand, other);

  switch (test.kind) {
    case "is_nil":
      return `${plain(test.left)} IS ${truth ? "" : "NOT "}NULL`;
    case "compare":
      return `${comparable(test.left, test.right)} ${operators[truth ? test.operator : opposite[test.operator]]} ${comparable(test.right, test.left)}`;
    case "one_of": {
      const values = [...test.values];
      const type = scalarTypeOf(test.left) === "integer" && values.some((value) => !/^-?\d+$/.test(String(value))) ? "decimal" : scalarTypeOf(test.left);
      return member(test.left, literal(listOf(type), values));
    }
    case "in":
      // Unlike `= ANY`, containment can use a GIN index.
      if (truth && test.left.kind === "literal") return lists(test.right, "@>", literal(listOf(scalarTypeOf(test.left)), [test.left.value].flat()));
      return member(test.left, test.right);
    case "subset":
    case "overlaps":
      return signed(lists(test.left, test.kind === "subset" ? "<@" : "&&", test.right));
    case "text": {
      const { operator, left, right, ignoreCase } = test;
      if (right.kind === "literal" && typeof right.value === "string") {
        const pattern = (operator === "starts_with" ? "" : "%") + escapeLike(right.value) + (operator === "ends_with" ? "" : "%");
        if (ignoreCase && statement.ignoreCaseBy === "lower") return signed(`lower(${plain(left)}) LIKE lower(${statement.parameter(pattern, "string")})`);
        return `${plain(left)} ${truth ? "" : "NOT "}${ignoreCase ? "ILIKE" : "LIKE"} ${statement.parameter(pattern)}`;
      }
      const [text, part] = [left, right].map((operand) => (ignoreCase ? `lower(${plain(operand)})` : plain(operand)));
      if (operator === "contains") return signed(`strpos(${text}, ${part}) > 0`);
      return signed(`${operator === "starts_with" ? "left" : "right"}(${text}, char_length(${part})) = ${part}`);
    }
  }
}

/** Whether a list can take the type of a column declared as its own type is. Integers are taken to have at least 32 bits there. */
function fitsAnyColumn({ type, value }: Literal): boolean {
  return type !== "integer[]" || !isList(value) || value.every((item) => item === null || Math.abs(Number(item)) < 2 ** 31);
}
