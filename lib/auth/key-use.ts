import type { Queryable } from "../store/database";

export interface KeyUse {
  note(id: string, now: number): void;
  /** Writes what is still waiting. */
  close(): Promise<void>;
}

const writeDelay = 1000;

/** Writes `lastUsedAt` a moment later, so that no request waits for it. */
export function trackKeyUse(pool: Queryable): KeyUse {
  const waiting = new Map<string, number>();
  let timer: NodeJS.Timeout | undefined;
  let writing = Promise.resolve();

  async function write(): Promise<void> {
    const uses = [...waiting];
    waiting.clear();
    // One row a statement, so that replicas can't deadlock.
    for (const [id, at] of uses) {
      await pool.query("UPDATE api_keys SET last_used_at = GREATEST(last_used_at, $2) WHERE id = $1", [id, new Date(at)]);
    }
  }

  function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    // The time is only advice, and the key's next use notes it again.
    return (writing = writing.then(write).catch(() => undefined));
  }

  return {
    note(id, now) {
      waiting.set(id, now);
      timer ??= setTimeout(flush, writeDelay).unref();
    },
    close: flush,
  };
}
