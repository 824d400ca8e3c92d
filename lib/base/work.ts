/**
 * A long computation that pauses with a bare `yield` after each small step. Pure code describes the work;
 * its caller chooses whether to run it in one go, or in slices that let checks be answered in between.
 */
export type Work<T> = Generator<void, T, void>;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

const sliceMilliseconds = 3;
/** Few, since while the garbage collector is marking a large heap, any step can take milliseconds. */
const stepsBetweenClockReads = 2;

/** Lets waiting I/O run. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => (typeof setImmediate === "function" ? setImmediate(resolve) : setTimeout(resolve)));
}

export async function inSlices<T>(work: Work<T>): Promise<T> {
  let deadline = performance.now() + sliceMilliseconds;
  for (let steps = 1; ; steps++) {
    const step = work.next();
    if (step.done) return step.value;
    const overrun = steps % stepsBetweenClockReads === 0 ? performance.now() - deadline : 0;
    if (overrun > 0) {
      // A check needs several turns of the event loop, so after a slice that ran long it gets them without another in between.
      await (overrun > sliceMilliseconds ? new Promise((resolve) => setTimeout(resolve, sliceMilliseconds)) : breathe());
      deadline = performance.now() + sliceMilliseconds;
    }
  }
}
