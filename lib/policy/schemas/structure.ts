import { z } from "zod";
import { isFields } from "../../base/json";
import { didYouMean } from "../../base/nearest";

// Zod's own records drop a member called `__proto__`, and its unions hide which member was wrong. These don't.

type Context = z.core.$RefinementCtx;

/** Quotes what someone wrote, on one line and cut short. */
export function quoted(text: string): string {
  return `\`${JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text).slice(1, -1).replace(/\\(["\\])/g, "$1")}\``;
}

export function expected(what: string, found: unknown): string {
  if (found === undefined) return `This is required: give ${what}.`;
  const shown = Array.isArray(found) ? "a list" : isFields(found) ? "a map" : typeof found === "string" ? `the text ${quoted(found)}` : String(found);
  return `Expected ${what}, but found ${shown}.`;
}

export function unknownKey(key: string, known: readonly string[]): string {
  return `Unknown key ${quoted(key)}. ${didYouMean(key, known) ?? `The keys here are ${known.join(", ")}.`}`;
}

function described(schema: z.ZodType): Record<string, unknown> {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return rest;
}

function complain(context: Context, message: string, path: PropertyKey[] = [], code = "invalid_value"): never {
  context.addIssue({ code: "custom", message, path, params: { code } });
  return z.NEVER;
}

function within<T>(context: Context, schema: z.ZodType<T>, value: unknown, path: PropertyKey[]): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  for (const issue of result.error.issues) context.addIssue({ ...issue, path: [...path, ...issue.path] });
  return z.NEVER;
}

/** A map whose keys the user chooses. */
export function dictionary<T>(keys: z.ZodType<string>, values: z.ZodType<T>): z.ZodType<Record<string, T>> {
  return z
    .unknown()
    .transform((input, context) => {
      if (!isFields(input)) return complain(context, expected("a map", input));
      return Object.fromEntries(Object.keys(input).map((key) => [within(context, keys, key, [key]), within(context, values, input[key], [key])]));
    })
    .meta({ type: "object", additionalProperties: described(values) });
}

/** A map with fixed keys. Null counts as left out, since that is what YAML makes of a key with nothing after it. */
export function settings<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const object = z.strictObject(shape);
  const known = Object.keys(shape);
  return z
    .unknown()
    .transform((input, context) => {
      const members = input === null ? {} : input;
      if (!isFields(members)) return complain(context, expected("a map", input));
      const given: Record<string, unknown> = {};
      for (const key of Object.keys(members)) {
        if (!Object.hasOwn(shape, key)) complain(context, unknownKey(key, known), [key], "unknown_key");
        else if (members[key] !== null && members[key] !== undefined) given[key] = members[key];
      }
      return within(context, object, given, []);
    })
    .meta(described(object));
}

/** A single value, or a map or list that says more. */
export function shortOrLong<Short, Long>(short: z.ZodType<Short>, long: z.ZodType<Long>): z.ZodType<Short | Long> {
  return z
    .unknown()
    .transform((input, context) => within<Short | Long>(context, typeof input === "object" && input !== null ? long : short, input, []))
    .meta({ anyOf: [described(short), described(long)] });
}

export function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.array(item, { error: ({ input }) => expected("a list", input) });
}

export function oneOf<const Choice extends string>(choices: readonly Choice[]): z.ZodType<Choice> {
  return z.enum(choices, {
    error({ input }) {
      const hint = typeof input === "string" ? didYouMean(input, choices) : null;
      return expected(`one of ${choices.join(", ")}`, input) + (hint === null ? "" : ` ${hint}`);
    },
  });
}
