import type { JsonObject } from "../base/json";
import { Problem, SourceError, type Fault } from "../base/problem";

export interface ErrorObject {
  id: string;
  status: string;
  code: string;
  title: string;
  detail: string;
  source?: Fault["source"];
  links?: { type: string };
  meta?: JsonObject;
}

/** A fault of a kind that a profile defines, and names by a URI. */
export interface TypedFault extends Fault {
  type: string;
}

export interface ErrorOptions {
  /** Is told of each unexpected exception, with the id that the client sees in its place. */
  log: (error: unknown, id: string) => void;
  /** Turns an application's own kinds of error into problems. Null leaves one unexpected. */
  classify?: (error: unknown) => Problem | null;
  /** Has the last word on each error object. */
  transform?: (object: ErrorObject, cause: unknown) => ErrorObject;
  /** Keeps a 403's `meta.breakdown`, which tells a caller how it was judged. Off by default. */
  showBreakdown?: boolean;
}

export interface ErrorAnswer {
  status: number;
  errors: ErrorObject[];
}

const unexpected: Fault = { code: "internal_error", detail: "Something went wrong on the server. Its log has the details, under this error's id." };

/** What a client is told about anything thrown. */
export function errorObjects(error: unknown, options: ErrorOptions): ErrorAnswer {
  const problem = error instanceof Problem ? error : (options.classify?.(error) ?? fromSourceError(error));
  const status = problem?.status ?? 500;
  const errors = (problem?.faults ?? [unexpected]).map((fault) => errorObject(status, fault, options.showBreakdown ?? false));
  if (problem === null) for (const { id } of errors) options.log(error, id);
  return { status, errors: errors.map((object) => options.transform?.(object, error) ?? object) };
}

function fromSourceError(error: unknown): Problem | null {
  if (!(error instanceof SourceError)) return null;
  const detail = error.hint === null ? error.message : `${error.message} ${error.hint}`;
  return new Problem(400, { code: "parse_error", detail, meta: { span: { ...error.span } } });
}

function errorObject(status: number, fault: Fault | TypedFault, showBreakdown: boolean): ErrorObject {
  const meta = Object.entries(fault.meta ?? {}).filter(([name]) => name !== "breakdown" || status !== 403 || showBreakdown);
  return {
    id: crypto.randomUUID(),
    status: String(status),
    code: fault.code,
    title: titleOf(fault.code),
    detail: fault.detail,
    ...(fault.source && { source: fault.source }),
    ...("type" in fault && { links: { type: fault.type } }),
    ...(meta.length > 0 && { meta: Object.fromEntries(meta) }),
  };
}

/** A title is the same for every error with its code: `unknown_role` is "Unknown role". */
function titleOf(code: string): string {
  return code.charAt(0).toUpperCase() + code.slice(1).replaceAll("_", " ");
}
