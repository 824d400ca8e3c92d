import { elementType, isListType, type ScalarType, type Value, type ValueType } from "./values";

/** Where fields are read from: a table's name or alias, or a jsonb object. */
export interface Row {
  kind: "table" | "json";
  sql: string;
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const quoteTable = (table: string): string => table.split(".").map(quoteName).join(".");

const sqlTypes: Record<ScalarType, string> = {
  string: "text", integer: "bigint", decimal: "numeric", boolean: "boolean", date: "date", datetime: "timestamptz", uuid: "uuid",
};

export const sqlType = (type: ValueType): string => sqlTypes[elementType(type)] + (isListType(type) ? "[]" : "");

/** A trigram index on the column serves `ILIKE`. With none, `lower` is faster, since `ILIKE` lowers the pattern again for each row. */
export type IgnoreCaseBy = "ilike" | "lower";

/** Hands out the parameters and aliases of one SQL expression. */
export class Statement {
  readonly values: Value[] = [];
  readonly root: Row;
  readonly ignoreCaseBy: IgnoreCaseBy;
  readonly #firstParameter: number;
  #aliases = 0;

  constructor(root: Row, firstParameter: number, ignoreCaseBy: IgnoreCaseBy) {
    this.root = root;
    this.ignoreCaseBy = ignoreCaseBy;
    this.#firstParameter = firstParameter;
  }

  /** With no `type`, PostgreSQL gives it the type of the column that it meets. */
  parameter(value: Value, type?: ValueType): string {
    return `$${this.#firstParameter + this.values.push(value) - 1}${type ? `::${sqlType(type)}` : ""}`;
  }

  /** A name that hides no table that the expression refers to. */
  alias(): string {
    const alias = `"r${++this.#aliases}"`;
    return this.root.sql.endsWith(alias) ? this.alias() : alias;
  }

  /** Plain names are written out, so that an index on `column->>'name'` applies. */
  memberName(name: string): string {
    return /^\w+$/.test(name) ? `'${name}'` : this.parameter(name, "string");
  }
}
