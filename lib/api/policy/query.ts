import { z } from "zod";
import { Problem } from "../../base/problem";
import { expected, unknownKey } from "../../policy/schemas";
import type { ApiRequest } from "../http";

export const flag = z.enum(["true", "1", "", "false", "0"], { error: ({ input }) => expected("true or false", input) }).transform((text) => !["false", "0"].includes(text));

/** Strict, since a misspelt `dryRun` or `sections` would otherwise replace the whole policy. */
export function readQuery<Shape extends z.ZodRawShape>(request: ApiRequest, shape: Shape): Partial<z.output<z.ZodObject<Shape>>> {
  const refusal = (parameter: string, detail: string): Problem => new Problem(400, { code: "invalid_query", detail, source: { parameter } });
  const given: Record<string, unknown> = {};
  for (const [name, text] of new URLSearchParams(request.query)) {
    const schema = Object.hasOwn(shape, name) ? shape[name] : undefined;
    if (!schema) throw refusal(name, unknownKey(name, Object.keys(shape)));
    if (name in given) throw refusal(name, `\`${name}\` is given twice.`);
    const result = z.safeParse(schema, text);
    if (!result.success) throw refusal(name, `\`${name}\`: ${result.error.issues[0]?.message}`);
    given[name] = result.data;
  }
  return given as Partial<z.output<z.ZodObject<Shape>>>;
}

export const charsetOf = (request: ApiRequest): string | undefined => /;\s*charset="?([^";\s]+)/i.exec(request.header("content-type") ?? "")?.[1];
