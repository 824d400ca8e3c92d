import type { QueryResultRow } from "pg";
import type { BoundField, BoundRelation, BoundSchema } from "../../dequel/schema";
import { fieldOf } from "../../dequel/shape-schema";
import type { Attribute, Shape } from "../../expr/shape";
import { isListType, type ValueType } from "../../expr/values";

/** A trailing `?` says that the column may be null. */
type ColumnType = ValueType | `${ValueType}?`;

interface FieldSettings {
  type: ColumnType;
  /** By default, the field's name in snake case. */
  column?: string;
  /** Offered as completions. */
  values?: readonly string[];
  /** Free text of any length, which sorts by its beginning so that a cursor fits in a URL. */
  long?: boolean;
}

export interface Column extends Attribute {
  nullable: boolean;
  long?: boolean | undefined;
}

/** A relation, given the table that has it. With a `column`, the table can be sorted by it. */
export type RelationDeclaration = (owner: SearchTable, name: string) => BoundRelation & { column?: Column };

export interface TableDeclaration<Row> {
  name: string;
  /** Its name in SQL; by default, `name`. */
  table?: string;
  /** A unique field that is never null; by default, `id`. */
  key?: string;
  fields: Record<string, ColumnType | FieldSettings>;
  /** A function, so that tables can refer to each other. */
  relations?: () => Record<string, RelationDeclaration>;
  /** The text fields, or paths to them, that a bare word searches. */
  words?: readonly string[];
  defaultSort?: readonly string[];
  /** Makes a row from every column of the table, by their names in SQL. */
  read: (columns: QueryResultRow) => Row;
}

/** One of Grantbook's own tables, as searches see it. */
export interface SearchTable<Row = unknown> {
  name: string;
  shape: Shape;
  key: Column;
  schema: BoundSchema;
  readonly sortable: readonly string[];
  sortColumn(name: string): Column | undefined;
  defaultSort: readonly string[];
  read: (columns: QueryResultRow) => Row;
}

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export function defineTable<Row>(declaration: TableDeclaration<Row>): SearchTable<Row> {
  const { name, key = "id", words = [], defaultSort = [], read } = declaration;
  const columns = new Map<string, Column>();
  const fields = new Map<string, BoundField & { column?: Column }>();
  for (const [fieldName, declared] of Object.entries(declaration.fields)) {
    const { type, column: sqlName = snakeCase(fieldName), values, long }: FieldSettings = typeof declared === "string" ? { type: declared } : declared;
    const column = { name: fieldName, type: type.replace("?", "") as ValueType, column: sqlName, nullable: type.endsWith("?"), long };
    columns.set(fieldName, column);
    fields.set(fieldName, { ...fieldOf(column), ...(values && { values }), ...(!isListType(column.type) && { column }) });
  }
  const keyColumn = columns.get(key);
  if (!keyColumn) throw new Error(`The searchable table ${name} lacks its key, ${key}.`);

  let members: Map<string, (BoundField | BoundRelation) & { column?: Column }> | undefined;
  function allMembers(): NonNullable<typeof members> {
    if (members) return members;
    members = new Map(fields);
    for (const [relationName, declare] of Object.entries(declaration.relations?.() ?? {})) members.set(relationName, declare(table, relationName));
    return members;
  }

  const table: SearchTable<Row> = {
    name,
    shape: { name, table: declaration.table ?? name, primaryKey: key, attributes: columns, relations: new Map() },
    key: keyColumn,
    schema: {
      name,
      key,
      words,
      get names() {
        return [...allMembers().keys()];
      },
      resolve: (wanted) => allMembers().get(wanted),
    },
    get sortable() {
      return [...allMembers()].filter(([, member]) => member.column).map(([memberName]) => memberName);
    },
    sortColumn: (wanted) => allMembers().get(wanted)?.column,
    defaultSort,
    read,
  };
  return table;
}

