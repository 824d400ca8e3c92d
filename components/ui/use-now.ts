import { useSyncExternalStore } from "react";

const tick = 15_000;

function subscribe(notify: () => void): () => void {
  const timer = setInterval(notify, tick);
  return () => clearInterval(timer);
}

/** The time, to a quarter of a minute. It is null on the server and while hydrating, where clock and zone aren't the reader's. */
export function useNow(): number | null {
  return useSyncExternalStore(subscribe, () => Math.ceil(Date.now() / tick) * tick, () => null);
}
