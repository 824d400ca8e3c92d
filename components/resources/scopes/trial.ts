import { isFields, own, type Fields, type Json } from "@/lib/base/json";
import type { RequestValues } from "@/lib/expr/read";
import type { Relation } from "@/lib/expr/shape";
import type { Condition, Field, Input } from "@/lib/expr/tree";
import { operandsOf, sourcesOf, testsOf } from "@/lib/expr/walk";
import { valueFrom, type BoxType } from "../values/value-text";

/** A value that a condition reads. Its path starts at `record`, `actor`, `tenant`, `context` or `arg`. */
export interface Wanted {
  name: string;
  path: readonly string[];
  type: BoxType;
  outline?: string;
}

const wanted = (path: readonly string[], type: BoxType, outline?: string): Wanted => ({ name: path.join("."), path, type, outline });
const namesOf = (via: readonly Relation[]): string[] => via.map(({ name }) => name);
const isOfRow = (source: Field | Input): source is Field => source.kind === "field" && source.argument === undefined;

function leavesOf(condition: Condition): (Field | Input | Extract<Condition, { kind: "exists" }>)[] {
  if ("parts" in condition) return condition.parts.flatMap(leavesOf);
  if ("part" in condition) return leavesOf(condition.part);
  return condition.kind === "exists" ? [condition] : "left" in condition ? operandsOf(condition).flatMap(sourcesOf) : [];
}

const nested = (via: readonly Relation[], row: Json): Json => via.reduceRight((inner, { name, many }) => ({ [name]: many ? [inner] : inner }), row);

/** A related record with the members that a test reads, each holding the name of its type. */
function outlineOf(test: Condition): Json {
  const members = leavesOf(test).map((leaf) => (leaf.kind === "exists" ? nested(leaf.via, outlineOf(leaf.test)) : isOfRow(leaf) ? nested(leaf.via, { [leaf.attribute.name]: leaf.attribute.type }) : {}));
  return Object.assign({}, ...members) as Json;
}

function wantedBy(condition: Condition, related: boolean): Wanted[] {
  return leavesOf(condition).flatMap((leaf): Wanted[] => {
    if (leaf.kind === "input") return leaf.source === "absent" ? [] : [wanted([leaf.source, ...leaf.path], leaf.type)];
    if (leaf.kind === "field") return related && isOfRow(leaf) ? [] : [wanted(["record", ...namesOf(leaf.via), leaf.attribute.name], leaf.attribute.type)];
    const [first, ...rest] = leaf.via;
    const row = nested(rest, outlineOf(leaf.test));
    const rows = related || !first ? [] : [wanted(["record", first.name], "json", JSON.stringify(first.many ? [row] : row))];
    return [...rows, ...wantedBy(leaf.test, true)];
  });
}

/** Each value that the condition reads, once: the record's first, and a related record before its own members. */
export function valuesRead(condition: Condition): Wanted[] {
  const rank = ({ path }: Wanted): number => (path[0] === "record" ? path.length : Number.MAX_SAFE_INTEGER);
  return [...new Map(wantedBy(condition, false).map((each) => [each.name, each])).values()].sort((a, b) => rank(a) - rank(b));
}

export const valueAt = (values: unknown, path: readonly string[]): unknown => path.reduce((at, step) => (isFields(at) ? own(at, step) : at === null ? null : undefined), values);

/** A tenant to start from: the one that the condition compares with, if the record has it. */
export function likelyTenant(condition: Condition, record: Fields): unknown {
  const sources = testsOf(condition).map(({ test }) => operandsOf(test).flatMap(sourcesOf));
  const compared = sources.find((each) => each.some((source) => source.kind === "input" && source.source === "tenant"))?.find(isOfRow);
  return (compared && valueAt(record, [...namesOf(compared.via), compared.attribute.name])) ?? "acme";
}

function withValue(values: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  return step === undefined ? value : { ...(isFields(values) && values), [step]: withValue(valueAt(values, [step]), rest, value) };
}

/** The picked record and actor, with what has been typed over them. */
export function valuesOf(picked: Fields, boxes: readonly Wanted[], typed: ReadonlyMap<string, string>): Fields {
  return boxes.reduce((values, { name, path, type }) => {
    const text = typed.get(name);
    return text === undefined ? values : (withValue(values, path, valueFrom(text, type)) as Fields);
  }, picked);
}

export function requestOf({ actor, tenant, context, arg }: Fields, now: number): RequestValues {
  const text = (value: unknown): string | null | undefined => (value === undefined || value === null ? value : String(value));
  const fields = (value: unknown): Fields | undefined => (isFields(value) ? value : undefined);
  return { actorId: text(fields(actor)?.id) ?? undefined, actor: fields(actor), tenant: text(tenant), context: fields(context), arguments: fields(arg), now };
}
