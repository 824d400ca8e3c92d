// Resolvers may answer at once or later. These two let one piece of code serve both, and stay synchronous when it can.

export type Eventually<T> = T | PromiseLike<T>;

export const isPending = <T>(value: Eventually<T>): value is PromiseLike<T> => typeof (value as PromiseLike<T> | null | undefined)?.then === "function";

export function after<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return isPending(value) ? value.then(next) : next(value);
}

export function each<T, U>(items: readonly T[], start: (item: T) => Eventually<U>): Eventually<U[]> {
  const started: Eventually<U>[] = [];
  try {
    for (const item of items) started.push(start(item));
  } catch (error) {
    // Those that had already begun mustn't end as unhandled rejections.
    void Promise.allSettled(started);
    throw error;
  }
  return started.some(isPending) ? Promise.all(started) : (started as U[]);
}
