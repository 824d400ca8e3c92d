import { Problem, type Fault } from "../base/problem";
import type { Verdict } from "../engine/check";

interface Particulars {
  status?: number;
  faults?: readonly Fault[];
  cause?: unknown;
}

/** No answer could be given. It never stands for an allow. */
export class GrantbookError extends Error {
  override name = "GrantbookError";
  /** Stable: the server's code, or one of the client's, such as `timeout`. */
  readonly code: string;
  /** The HTTP status, if the server answered. */
  readonly status: number | undefined;
  /** Everything that the server found wrong. */
  readonly faults: readonly Fault[];

  constructor(code: string, message: string, { status, faults = [], cause }: Particulars = {}) {
    super(message, cause === undefined ? {} : { cause });
    this.code = code;
    this.status = status;
    this.faults = faults;
  }
}

/** A guard said no. */
export class ForbiddenError extends GrantbookError {
  override name = "ForbiddenError";
  readonly verdict: Verdict;

  constructor(resource: string, action: string, verdict: Verdict) {
    super("forbidden", `\`${action}\` on \`${resource}\` is denied: ${verdict.reason}${verdict.missing ? ` (${verdict.missing.join(", ")})` : ""}.`);
    this.verdict = verdict;
  }
}

/** Gives the engine's complaints the form that they have when they come from the server. */
export function asked<T>(ask: () => T): T {
  try {
    return ask();
  } catch (error) {
    if (error instanceof Problem) throw new GrantbookError(error.faults[0]?.code ?? "invalid_request", error.message, { faults: error.faults });
    throw error;
  }
}
