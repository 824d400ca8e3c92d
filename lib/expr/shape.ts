import type { ValueType } from "./values";

/** What an expression may refer to on one kind of record, and where that lives in SQL. */
export interface Shape {
  name: string;
  /** Optionally with a schema, as in `billing.invoices`. Unused for an embed. */
  table: string;
  /** An attribute that is never null; null for an embed. */
  primaryKey: string | null;
  attributes: ReadonlyMap<string, Attribute>;
  relations: ReadonlyMap<string, Relation>;
  /** The relations that were refused, and the foreign keys that they would have declared. */
  refused?: ReadonlySet<string>;
}

export interface Attribute {
  /** Its member in a record, and its field in Prisma. */
  name: string;
  type: ValueType;
  column: string;
}

export type Relation = Join | Embed;

/** Rows of another table, where their `to` equals this row's `from`. */
export interface Join {
  kind: "join";
  name: string;
  many: boolean;
  target: Shape;
  from: Attribute;
  to: Attribute;
}

/** An object, or a list of objects, in a jsonb column. */
export interface Embed {
  kind: "embed";
  name: string;
  many: boolean;
  target: Shape;
  column: string;
}
