import { refName, type Schema } from "@/lib/jsonapi/openapi/document";

export type Components = Readonly<Record<string, Schema>>;

/** One member of a body, as the reference lists it. */
export interface Member {
  name: string;
  type: string;
  required: boolean;
  description: string | undefined;
  members: Member[];
}

const deepest = 6;

function resolve(schema: Schema, components: Components): Schema {
  if (schema.$ref === undefined) return schema;
  const { $ref, ...own } = schema;
  return { ...resolve(components[refName($ref)] ?? {}, components), ...own };
}

const choicesOf = (schema: Schema): Schema[] | undefined => schema.anyOf ?? schema.oneOf;

/** Such as `string | null`, `"all" | "none"` or `object[]`. */
export function typeOf(given: Schema, components: Components, seen: readonly string[] = []): string {
  if (given.$ref !== undefined && seen.includes(given.$ref)) return "any";
  const schema = resolve(given, components);
  const inner = (each: Schema): string => typeOf(each, components, given.$ref === undefined ? seen : [...seen, given.$ref]);
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(" | ");
  const choices = choicesOf(schema)?.map(inner);
  if (choices) return choices.includes("any[]") && choices.includes("object") ? "any" : [...new Set(choices.flatMap((each) => each.startsWith("(") ? each : each.split(" | ")))].join(" | ");
  return [schema.type ?? "any"].flat().map((type) => {
    if (type !== "array") return type === "string" && schema.format ? schema.format : type;
    const item = inner(schema.items ?? {});
    return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
  }).join(" | ");
}

/** The members of an object, of an array's items, or of whichever choices are objects. A map's values are under `{name}`. */
export function membersOf(given: Schema, components: Components, seen: readonly string[] = [], depth = 0): Member[] {
  if (depth > deepest || (given.$ref !== undefined && seen.includes(given.$ref))) return [];
  const schema = resolve(given, components);
  const inner = (each: Schema, step = 0): Member[] => membersOf(each, components, given.$ref === undefined ? seen : [...seen, given.$ref], depth + step);
  const parts = choicesOf(schema) ?? schema.allOf;
  if (parts) return [...new Map(parts.flatMap((part) => inner(part)).map((member) => [member.name, member])).values()];
  if (schema.items) return inner(schema.items);

  const member = (name: string, each: Schema): Member => ({
    name,
    type: typeOf(each, components),
    required: schema.required?.includes(name) ?? false,
    description: resolve(each, components).description ?? choicesOf(each)?.find((choice) => choice.description)?.description,
    members: inner(each, 1),
  });
  const values = typeof schema.additionalProperties === "object" ? [member("{name}", schema.additionalProperties)] : [];
  return [...Object.entries(schema.properties ?? {}).map(([name, each]) => member(name, each)), ...values.filter(({ members }) => members.length > 0)];
}

/** The least that a request must send, with placeholders. */
export function exampleOf(given: Schema, components: Components, name = "value", depth = 0): unknown {
  const schema = resolve(given, components);
  const known = (schema["examples"] as unknown[] | undefined)?.[0] ?? schema.const ?? schema.enum?.[0];
  if (known !== undefined || depth > deepest) return known ?? null;
  const [choice] = choicesOf(schema) ?? [];
  if (choice) return exampleOf(choice, components, name, depth + 1);
  const members = Object.entries(schema.properties ?? {});
  const required = members.filter(([each]) => schema.required?.includes(each) || each === "attributes");
  switch ([schema.type].flat()[0]) {
    case "object":
      return Object.fromEntries((required.length > 0 ? required : members.slice(0, 1)).map(([each, inner]) => [each, exampleOf(inner, components, each, depth + 1)]));
    case "array": return [exampleOf(schema.items ?? {}, components, name, depth + 1)];
    case "integer": case "number": return 1;
    case "boolean": return false;
    default: return schema.format === "date-time" ? "2030-01-01T00:00:00Z" : `<${name}>`;
  }
}
