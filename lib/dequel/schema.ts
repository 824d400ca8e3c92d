import type { RelationKind } from "../engine/definitions";
import type { Condition, Operand } from "../expr/tree";
import type { ValueType } from "../expr/values";

/**
 * The analyzer's pluggable resolver: what the names in a query mean on one kind of record.
 * `F` and `R` are whatever else its fields and relations carry; the analyzer hands them on untouched.
 */
export interface Schema<F = unknown, R = unknown> {
  name: string;
  /** The field that stands for a whole record, so that `role:editor` is `role.id:editor`. */
  key: string | null;
  /** The names to offer in hints and completions. */
  names: readonly string[];
  /** The text fields that a bare word searches. */
  words: readonly string[];
  resolve(name: string): Member<F, R> | Refusal | undefined;
}

export type Member<F, R> = (FieldInfo & F & { undeclared?: Undeclared<F, R> }) | (RelationInfo<F, R> & R);

/** The other ways to read a value whose type nobody declared. What a query asks of it chooses among them. */
export interface Undeclared<F, R> {
  as(type: ValueType): FieldInfo & F;
  asObject(): RelationInfo<F, R> & R;
}

export interface FieldInfo {
  kind: "field";
  type: ValueType;
  /** Values worth offering. Others are still accepted. */
  values?: readonly string[];
}

export interface RelationInfo<F = unknown, R = unknown> {
  kind: RelationKind;
  schema: Schema<F, R>;
}

/** A name that exists, but may not be searched. */
export interface Refusal {
  kind: "refused";
  message: string;
  hint: string | null;
}

export const isToMany = (kind: RelationKind): boolean => kind === "has_many" || kind === "embeds_many";

export interface FieldBinding {
  /** The condition that this field's value passes `test`. */
  where(test: (value: Operand) => Condition): Condition;
}

export interface RelationBinding {
  /** The condition that some related record passes `test`. */
  where(test: Condition): Condition;
}

/** A schema that also knows where its data lives, so that a query on it can be lowered. */
export type BoundSchema = Schema<FieldBinding, RelationBinding>;
export type BoundField = FieldInfo & FieldBinding;
export type BoundRelation = RelationInfo<FieldBinding, RelationBinding> & RelationBinding;
