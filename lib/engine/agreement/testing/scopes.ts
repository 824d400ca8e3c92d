import fc from "fast-check";
import type { ResourceDefinition } from "../../definitions";
import type { ScalarType, ValueType } from "../../../expr/values";
import { pools, resources, typesOf, valueOf } from "./world";

type Text = fc.Arbitrary<string>;
type Owner = Pick<ResourceDefinition, "attributes" | "relations">;

const scalarTypes = Object.keys(pools) as ScalarType[];
const pick = (...texts: string[]) => fc.constantFrom(...texts);
const weighted = (...choices: [number, Text][]) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const lazily = (make: () => Text) => fc.constant(null).chain(make);

/** A template whose holes are generated. */
function text(strings: TemplateStringsArray, ...holes: Text[]): Text {
  return fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));
}

function relationsOf(owner: Owner) {
  return Object.entries(owner.relations ?? {}).map(([name, { kind = "", resource, attributes }]) => ({
    name, many: kind.endsWith("many"), target: (resource ? resources[resource as keyof typeof resources] : { attributes }) as Owner,
  }));
}

function fieldsOf(owner: Owner, depth: number): (readonly [path: string, type: ValueType])[] {
  const further = relationsOf(owner).filter(({ many }) => !many && depth > 0);
  return [...typesOf(owner.attributes), ...further.flatMap(({ name, target }) => fieldsOf(target, depth - 1).map(([path, type]) => [`${name}.${path}`, type] as const))];
}

function literalOf(type: ValueType): Text {
  if (type.endsWith("[]")) return fc.array(literalOf(type.slice(0, -2) as ValueType), { maxLength: 3 }).map((items) => `[${items.join(", ")}]`);
  const extremes = type === "integer" ? [3_000_000_000] : [];
  return pick(...[...pools[type as ScalarType], ...extremes].map((value) => (type === "decimal" ? String(value) : JSON.stringify(value))));
}

/** A request names its values after their types, as in `actor.date` and `context.dates`. */
const inputName = (type: ValueType) => type.replace("[]", "s");

function testOn(owner: Owner): Text {
  const fields = fieldsOf(owner, 2);
  const fieldOf = (type: ValueType) => {
    const paths = fields.filter(([, each]) => each === type).map(([path]) => path);
    return paths.length > 0 ? pick(...paths) : literalOf(type);
  };
  function other(type: ValueType): Text {
    const special = { string: ["tenant", "arg.keeper", "arg.label"], integer: ["arg.bulk"], date: ["today()"], datetime: ["now()", 'ago(6, "hour")'] }[type as string];
    const input = pick(`actor.${inputName(type)}`, `context.${inputName(type)}`);
    return weighted([8, literalOf(type)], [5, input], [2, fieldOf(type)], [special ? 3 : 0, pick(...(special ?? [""]))]);
  }
  const order = pick("==", "!=", "<", "<=", ">", ">=");
  const among = pick("in", "not in");
  const zone = pick("", ', "America/New_York"', ', "Asia/Kathmandu"');

  function testsOf(path: string, type: ValueType): Text {
    const self = pick(path);
    if (type.endsWith("[]")) {
      return weighted(
        [1, text`is_nil(${self})`],
        [4, text`${other(type.slice(0, -2) as ValueType)} ${among} ${self}`],
        [3, text`${pick("subset", "overlaps")}(${self}, ${other(type)})`],
        [3, text`${pick("subset", "overlaps")}(${other(type)}, ${self})`],
        [1, text`length(${self}) ${order} ${pick("0", "1", "2")}`],
      );
    }
    const operator = ["string", "boolean", "uuid"].includes(type) ? pick("==", "!=") : order;
    const match = pick("contains", "starts_with", "ends_with");
    const [isText, isTime] = [Number(type === "string"), Number(type === "datetime")];
    return weighted(
      [2, text`is_nil(${self})`],
      [5, text`${self} ${operator} ${other(type)}`],
      [2, text`${other(type)} ${operator} ${self}`],
      [4, text`${self} ${among} ${other(`${type as ScalarType}[]`)}`],
      [Number(type === "integer"), text`${self} ${order} ${other("decimal")}`],
      [isText * 4, text`${match}(${self}, ${other(type)})`],
      [isText, text`${match}(${other(type)}, ${self})`],
      [isText, text`length(${self}) ${order} ${pick("0", "1", "2")}`],
      [isTime * 2, text`date(${self}${zone}) ${order} ${other("date")}`],
      [isTime * 2, text`${pick("hour", "weekday")}(${self}${zone}) ${order} ${pick("1", "3", "6", "7", "12")}`],
    );
  }
  const testOfAny = (some: typeof fields) => fc.constantFrom(...some).chain(([path, type]) => testsOf(path, type));
  return weighted([12, testOfAny(fieldsOf(owner, 0))], [5, testOfAny(fieldsOf(owner, 1))], [2, testOfAny(fields)], [1, pick("actor.boolean == true", "is_nil(tenant)", "context.integer > 1")]);
}

const scopesOn = new Map<string, Text>();

/** Well-typed scopes that use every operator and function. */
export function scopeOn(owner: Owner, depth = 2): Text {
  const key = `${depth} ${Object.keys(owner.attributes ?? {})}`;
  if (!scopesOn.has(key)) scopesOn.set(key, depth === 0 ? testOn(owner) : compound(owner, depth));
  return scopesOn.get(key) as Text;
}

function compound(owner: Owner, depth: number): Text {
  const inner = scopeOn(owner, depth - 1);
  const paths = relationsOf(owner).flatMap((first) => [first, ...relationsOf(first.target).slice(0, 1).map((next) => ({ ...next, name: `${first.name}.${next.name}` }))]);
  const searches = paths.map(({ name, target }) => text`exists(${pick(name)}, ${weighted([8, lazily(() => scopeOn(target, depth - 1))], [1, pick("true")])})`);
  return weighted([4, scopeOn(owner, 0)], [3, text`(${inner} ${pick("and", "or")} ${inner})`], [2, text`not (${inner})`], [searches.length > 0 ? 3 : 0, fc.oneof(inner, ...searches)]);
}

/** An actor's attributes or a context: mostly there, and sometimes null, absent or of no use. */
export const inputs = fc.record(Object.fromEntries(scalarTypes.flatMap((type) => [type, `${type}[]`] as ValueType[]).map((type) => [
  inputName(type),
  fc.oneof({ weight: 12, arbitrary: valueOf(type) }, { weight: 1, arbitrary: fc.constantFrom<unknown>(undefined, undefined, {}, "a\0", "\ud83d", ["a", "\0"]) }),
])), { noNullPrototype: true });
