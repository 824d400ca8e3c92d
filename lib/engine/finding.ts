import { nearest } from "../base/nearest";
import { positionOf, type SourceError, type Span } from "../base/problem";

export type ErrorCode =
  | "parse_error" | "unknown_resource" | "unknown_domain" | "unknown_action" | "unknown_action_type" | "unknown_scope" | "unknown_field_group"
  | "deny_with_field_group" | "unknown_role" | "unknown_group" | "unknown_actor" | "cycle" | "invalid_scope" | "invalid_resource"
  | "invalid_field_group" | "in_use";

export type WarningCode =
  | "scoped_deny" | "empty_scope" | "looks_like_instance" | "shadowed_by_deny" | "redundant" | "full_access" | "unused_role" | "expired"
  | "deprecated_write" | "unmatchable_id" | "ungrouped_field" | "mistyped_value";

/** Something that linting found. An error refuses a save; a warning is shown, and saved. */
export interface Finding {
  severity: "error" | "warning";
  code: ErrorCode | WarningCode;
  message: string;
  hint: string | null;
  /** The permission string or scope that it is about. */
  source?: string;
  span?: Span;
  /** What to put in place of the span. An empty fix for the whole source removes it. */
  fix?: string;
}

type Details = Partial<Pick<Finding, "hint" | "source" | "span" | "fix">>;

export const error = (code: ErrorCode, message: string, details: Details = {}): Finding => ({ severity: "error", code, message, hint: null, ...details });
export const warning = (code: WarningCode, message: string, details: Details = {}): Finding => ({ severity: "warning", code, message, hint: null, ...details });

export const isError = (finding: Finding): boolean => finding.severity === "error";

export function suggestion(name: string, candidates: Iterable<string>): Details {
  const fix = nearest(name, candidates);
  return fix === null ? {} : { hint: `Did you mean \`${fix}\`?`, fix };
}

export function fromSourceError(code: ErrorCode, source: string, { message, hint, span }: SourceError): Finding {
  return error(code, message, { hint, source, span });
}

/** One line that says everything, for an API's error or a terminal. */
export function describeFinding({ message, hint, source, span }: Finding): string {
  const sentence = hint ? `${message} ${hint}` : message;
  if (source === undefined) return sentence;
  const quoted = JSON.stringify(source.length > 200 ? `${source.slice(0, 200)}…` : source);
  if (!span) return `In ${quoted}: ${sentence}`;
  const { line, column } = positionOf(source, span.start);
  return `In ${quoted}, at line ${line}, column ${column}: ${sentence}`;
}

/** A finding about the model. `path` leads to its place in a `ModelDefinition`, as in `resources, post, scopes, own, where`. */
export interface ModelFinding extends Finding {
  path: readonly (string | number)[];
}

export type Report = (path: ModelFinding["path"], finding: Finding) => void;
