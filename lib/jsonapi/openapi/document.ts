import { z, type ZodType } from "zod";

// As much of OpenAPI 3.1 as is generated here.

export interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string | undefined;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  enum?: readonly unknown[];
  const?: unknown;
  default?: unknown;
  format?: string;
  readOnly?: boolean;
  [keyword: string]: unknown;
}

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  description?: string | undefined;
  required?: boolean;
  schema: Schema;
}

/** By media type. */
export type Content = Record<string, { schema: Schema; example?: unknown }>;

export interface Operation {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string | undefined;
  parameters?: Parameter[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, { description: string; content?: Content }>;
  security?: Record<string, string[]>[];
}

/** An operation, with where it is. `path` has a `{name}` for each of its parameters. */
export interface Endpoint extends Operation {
  method: string;
  path: string;
}

/** `components.schemas`, as it is being filled. */
export type Schemas = Map<string, Schema>;

const prefix = "#/components/schemas/";

export const refTo = (name: string): Schema => ({ $ref: prefix + name });
export const refName = (ref: string): string => ref.slice(prefix.length);

export function define(schemas: Schemas, name: string, schema: Schema): Schema {
  schemas.set(name, schema);
  return refTo(name);
}

export const objectOf = (properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: "object",
  properties,
  ...(required.length > 0 && { required }),
});

/** A zod schema as JSON Schema. Its recursive parts become components, named after `name`, since `$defs` don't resolve inside OpenAPI. */
export function fromZod(schemas: Schemas, name: string, schema: ZodType, io: "input" | "output"): Schema {
  const converted = z.toJSONSchema(schema, { io, unrepresentable: "any", override: ({ jsonSchema }) => void (jsonSchema.format && delete jsonSchema.pattern) });
  let refersToItself = false;
  const { $schema: _dialect, $defs = {}, ...root } = JSON.parse(JSON.stringify(converted), (key, value: unknown) => {
    if (key !== "$ref" || typeof value !== "string") return value;
    refersToItself ||= value === "#";
    return prefix + name + value.replace(/^#(\/\$defs\/)?/, (_, defs) => (defs ? "." : ""));
  }) as Schema;
  for (const [part, definition] of Object.entries($defs as Record<string, Schema>)) schemas.set(`${name}.${part}`, definition);
  return refersToItself ? define(schemas, name, root) : root;
}
