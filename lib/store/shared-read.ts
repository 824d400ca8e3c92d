/**
 * Lets concurrent callers share one read, but only one that begins after they call. A read that is already under way may have
 * missed a write that was acknowledged before they arrived, so they wait for the next.
 */
export function sharedRead<T>(read: () => Promise<T>): () => Promise<T> {
  let running: Promise<T> | undefined;
  let next: Promise<T> | undefined;

  function begin(): Promise<T> {
    next = undefined;
    const started = read();
    const done = (): void => void (running === started && (running = undefined));
    started.then(done, done);
    return (running = started);
  }

  return () => next ?? (running ? (next = running.then(begin, begin)) : begin());
}
