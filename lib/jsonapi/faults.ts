import type { ZodError } from "zod";
import { didYouMean } from "../base/nearest";
import { Problem, type Fault } from "../base/problem";

/** Quotes what a client sent, cut short if it is long. */
export const quote = (text: string): string => `\`${text.length > 80 ? `${text.slice(0, 80)}…` : text}\``;

export function withHint(sentence: string, name: string, known: readonly string[]): string {
  const hint = didYouMean(name, known) ?? (known.length === 0 ? "There are none." : `The choices are ${known.join(", ")}.`);
  return `${sentence} ${hint}`;
}

export function badParameter(parameter: string, detail: string, code = "invalid_query"): Problem {
  return new Problem(400, { code, detail, source: { parameter } });
}

export function refusal(status: number, code: string, detail: string, pointer: string | null): Problem {
  return new Problem(status, { code, detail, ...(pointer !== null && { source: { pointer } }) });
}

export const malformed = (pointer: string | null, detail: string): Problem => refusal(400, "invalid_document", detail, pointer);

export function notFound(type: string, id: string, pointer: string | null = null): Problem {
  return refusal(404, "not_found", `${quote(id)} isn't among the ${type}.`, pointer);
}

/** One fault for each of a schema's complaints about the value called `name`. */
export function schemaFaults(error: ZodError, name: string, code: string, source: Fault["source"]): Fault[] {
  return error.issues.map((issue) => {
    const own: unknown = issue.code === "custom" ? issue.params?.["code"] : undefined;
    const detail = `${quote([name, ...issue.path.map(String)].join("."))}: ${issue.message}`;
    return { code: typeof own === "string" ? own : code, detail, ...(source && { source }) };
  });
}
