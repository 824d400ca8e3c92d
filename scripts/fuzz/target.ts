import { Problem, SourceError } from "../../lib/base/problem";

/** A parser under test. */
export interface Target {
  name: string;
  /** The longest input that it reads. */
  limit: number;
  /** Valid inputs, to be mutated. */
  samples: readonly string[];
  /** The language's tokens. */
  pieces: readonly string[];
  run(input: string): unknown;
}

export type Outcome = { kind: "value" } | { kind: "error" } | { kind: "bug"; why: string };

/** A typed error is a 4xx `Problem`, or a `SourceError` that points into the input. */
export function outcomeOf(target: Target, input: string): Outcome {
  try {
    target.run(input);
    return { kind: "value" };
  } catch (error) {
    if (error instanceof Problem && error.status < 500) return { kind: "error" };
    if (!(error instanceof SourceError)) return { kind: "bug", why: error instanceof Error ? (error.stack ?? error.message) : String(error) };
    const { start, end } = error.span;
    return start >= 0 && start <= end && end <= input.length ? { kind: "error" } : { kind: "bug", why: `The span ${start}..${end} lies outside the input.` };
  }
}
