import type { Fault } from "../base/problem";

export interface ActionFailure {
  ok: false;
  status: number;
  /** The first fault's detail. */
  message: string;
  faults: readonly Fault[];
}

/** What every server action answers. A failure is a value, because Next hides the message of anything thrown. */
export type ActionResult<T> = { ok: true; value: T } | ActionFailure;
