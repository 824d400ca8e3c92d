import { didYouMean } from "../base/nearest";
import { SourceError } from "../base/problem";
import { coerce, typesAskedOf, type Check } from "./coerce";
import { cite } from "./scanner";
import { isToMany, type FieldInfo, type Member, type RelationInfo, type Schema } from "./schema";
import type { Query, Test, Word } from "./syntax";

/** A query whose names are resolved, and whose values have their fields' types. */
export type Typed<F = unknown, R = unknown> =
  | { kind: "and" | "or"; parts: readonly Typed<F, R>[] }
  | { kind: "not"; part: Typed<F, R> }
  /** Some related record matches `query`. */
  | { kind: "exists" | "join" | "embedded"; cardinality: "one" | "many"; name: string; relation: RelationInfo<F, R> & R; query: Typed<F, R> }
  | { kind: "check"; name: string; field: FieldInfo & F; check: Check };

const nodeKinds = { has_many: "exists", has_one: "join", belongs_to: "join", embeds_one: "embedded", embeds_many: "embedded" } as const;

/** Gives a query its meaning on a schema, or throws a `SourceError`. With no schema the tree passes through unchanged. */
export function analyze(query: Query, schema?: null): Query;
export function analyze<F, R>(query: Query, schema: Schema<F, R>, now: number): Typed<F, R>;
export function analyze<F, R>(query: Query, schema: Schema<F, R> | null = null, now = 0): Query | Typed<F, R> {
  return schema ? analyzeOn(query, schema, now) : query;
}

function analyzeOn<F, R>(query: Query, schema: Schema<F, R>, now: number): Typed<F, R> {
  switch (query.kind) {
    case "and":
    case "or":
      return { kind: query.kind, parts: query.parts.map((part) => analyzeOn(part, schema, now)) };
    case "not":
      return { kind: "not", part: analyzeOn(query.part, schema, now) };
    case "block": {
      const relation = resolveRelation(schema, query.name);
      return through(query.name, relation, analyzeOn(query.query, relation.schema, now));
    }
    case "match":
      return analyzeMatch(query.path, query.test, schema, now);
    case "word": {
      const { span } = query.word;
      if (schema.words.length === 0) throw new SourceError(`${cite(query.word.text)} needs a field.`, span, "A condition looks like `field:value`.");
      const test: Test = { kind: "text", operator: "contains", values: [{ kind: "text", ...query.word, flags: [{ text: "i", span }] }] };
      return anyOf(schema.words.map((path) => analyzeMatch(path.split(".").map((text) => ({ text, span })), test, schema, now)));
    }
  }
}

function resolve<F, R>(schema: Schema<F, R>, name: Word): Member<F, R> {
  const member = schema.resolve(name.text);
  if (member?.kind === "refused") throw new SourceError(member.message, name.span, member.hint);
  if (member) return member;
  const offer = schema.names.length > 0 ? `Try ${schema.names.slice(0, 12).map(cite).join(", ")}.` : null;
  throw new SourceError(`${cite(schema.name)} has no field ${cite(name.text)}.`, name.span, didYouMean(name.text, schema.names) ?? offer);
}

function resolveRelation<F, R>(schema: Schema<F, R>, name: Word): RelationInfo<F, R> & R {
  const member = resolve(schema, name);
  if (member.kind !== "field") return member;
  if (member.undeclared) return member.undeclared.asObject();
  throw new SourceError(`${cite(name.text)} has no fields of its own.`, name.span, `Write ${cite(`${name.text}:value`)}.`);
}

function through<F, R>(name: Word, relation: RelationInfo<F, R> & R, query: Typed<F, R>): Typed<F, R> {
  return { kind: nodeKinds[relation.kind], cardinality: isToMany(relation.kind) ? "many" : "one", name: name.text, relation, query };
}

const anyOf = <F, R>(parts: Typed<F, R>[]): Typed<F, R> => (parts.length === 1 && parts[0] ? parts[0] : { kind: "or", parts });

function analyzeMatch<F, R>(path: readonly Word[], test: Test, root: Schema<F, R>, now: number): Typed<F, R> {
  const steps: [Word, RelationInfo<F, R> & R][] = [];
  let schema = root;
  for (const name of path.slice(0, -1)) {
    const relation = resolveRelation(schema, name);
    steps.push([name, relation]);
    schema = relation.schema;
  }
  const name = path.at(-1) as Word;
  const member = resolve(schema, name);
  const along = (some: typeof steps, query: Typed<F, R>): Typed<F, R> => some.reduceRight((inner, step) => through(...step, inner), query);

  // As in a scope, a path is also null where one of its last, to-one steps leads nowhere.
  function absent(present: Typed<F, R>): Typed<F, R> {
    const split = steps.findLastIndex(([, relation]) => isToMany(relation.kind)) + 1;
    return along(steps.slice(0, split), { kind: "not", part: along(steps.slice(split), present) });
  }

  if (member.kind === "field") {
    const fields = member.undeclared ? typesAskedOf(test).map(member.undeclared.as) : [member];
    const checks = fields.flatMap((field) => coerce(test, name, field.type, now).map((check) => ({ kind: "check" as const, name: name.text, field, check })));
    const parts = checks.filter(({ check }) => check.kind !== "null");
    const found = parts.length > 0 ? [along(steps, anyOf(parts))] : [];
    const isNull: Typed<F, R> = { kind: "check", name: name.text, field: member, check: { kind: "null" } };
    if (parts.length < checks.length) found.push(steps.length > 0 ? absent({ kind: "not", part: isNull }) : isNull);
    return anyOf(found);
  }

  // A relation is null when it has no record, and otherwise stands for its key.
  const values = test.kind === "one_of" ? test.values.filter((value) => value.kind !== "null") : [];
  const hasNull = test.kind === "one_of" && values.length < test.values.length;
  const found = hasNull ? [absent(through(name, member, { kind: "and", parts: [] }))] : [];
  if (hasNull && values.length === 0) return anyOf(found);
  const { key, names } = member.schema;
  if (key === null) throw new SourceError(`${cite(name.text)} needs one of its fields.`, name.span, `Write ${cite(`${name.text}.${names[0] ?? "field"}:value`)}.`);
  return anyOf([...found, analyzeMatch([...path, { text: key, span: name.span }], hasNull ? { kind: "one_of", values } : test, root, now)]);
}
