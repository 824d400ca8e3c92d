import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { Problem } from "../../base/problem";
import { EntryBuffer, type Batch } from "./buffer";
import { copyEntries } from "./copy";
import type { NewEntry, Origin } from "./entry";

export interface WriterOptions {
  onFailure: (error: unknown, waitingEntries: number) => void;
  /** With this much waiting, requests wait too. */
  capacityBytes?: number;
  /** How long a request waits for room before it is refused. */
  patienceMs?: number;
}

export const writeDelayMs = 200;
const batchBytes = 1024 * 1024;
const retryDelayMs = 250;

/** Writes entries in batches, one batch at a time. A batch that fails is kept, and tried again. */
export class DecisionWriter {
  readonly #buffer = new EntryBuffer();
  readonly #pool: pg.Pool;
  readonly #options: Required<WriterOptions>;
  /** Taken from the buffer, and not yet known to be written. */
  #batch: Batch | null = null;
  #attempt: Promise<boolean> | null = null;
  #timer: NodeJS.Timeout | undefined;
  #failing = false;
  #closed = false;
  #added = 0;
  #written = 0;

  constructor(pool: pg.Pool, options: WriterOptions) {
    this.#pool = pool;
    this.#options = { capacityBytes: 16 * 1024 * 1024, patienceMs: 10_000, ...options };
  }

  get counts(): { written: number; waiting: number } {
    return { written: this.#written, waiting: this.#added - this.#written };
  }

  get full(): boolean {
    return this.#closed || this.#buffer.bytes + (this.#batch?.bytes ?? 0) >= this.#options.capacityBytes;
  }

  /** Gives the entry's number, for `idOf`. It always takes the entry: callers wait for `room` first. */
  add(origin: Origin, entry: NewEntry): number {
    const number = this.#buffer.add(origin, entry);
    this.#added++;
    if (this.#attempt === null) this.#schedule();
    return number;
  }

  idOf(origin: Origin, number: number): string {
    return this.#buffer.idOf(origin, number);
  }

  /** Waits until the buffer isn't full. A decision that can't be recorded isn't made, so in the end this throws a 503. */
  async room(): Promise<void> {
    const deadline = performance.now() + this.#options.patienceMs;
    while (this.full) {
      if (this.#closed || performance.now() > deadline) {
        throw new Problem(503, { code: "decision_log_full", detail: "The decision log can't be written, so no decision was made. Try again." });
      }
      await (this.#failing ? sleep(retryDelayMs / 5) : Promise.race([this.#write(), sleep(retryDelayMs)]));
    }
  }

  /** Writes what has been added so far, and says whether that worked. */
  async flush(): Promise<boolean> {
    for (const target = this.#added; this.#written < target; ) if (!(await this.#write())) return false;
    return true;
  }

  /** Gives the number of entries that were lost. */
  async close(): Promise<number> {
    this.#closed = true;
    clearTimeout(this.#timer);
    // A pooled connection may have died unnoticed, so one failure proves little.
    if (!(await this.flush())) await this.flush();
    return this.counts.waiting;
  }

  #schedule(): void {
    if (this.#closed) return;
    if (this.#buffer.bytes >= batchBytes && !this.#failing) void this.#write();
    else this.#timer ??= setTimeout(() => void this.#write(), this.#failing ? retryDelayMs : writeDelayMs).unref();
  }

  #write(): Promise<boolean> {
    return (this.#attempt ??= this.#writeBatch().finally(() => {
      this.#attempt = null;
      if (this.#written < this.#added) this.#schedule();
    }));
  }

  async #writeBatch(): Promise<boolean> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const batch = (this.#batch ??= this.#buffer.take());
    try {
      await copyEntries(this.#pool, batch.chunks);
      this.#written += batch.entries;
      this.#batch = null;
      this.#failing = false;
    } catch (error) {
      if (!this.#failing) this.#options.onFailure(error, this.counts.waiting);
      this.#failing = true;
    }
    return !this.#failing;
  }
}
