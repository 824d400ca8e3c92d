import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { CaseName } from "./cases";
import { interleaved } from "./measure";

/** Requests that are answered inside a process. */
export interface Case {
  answers: boolean[];
  /** The seconds that one request takes. */
  sample(): number;
}

/**
 * Times the cases in turn, once `verify` has accepted their answers. Each has a thread, and so a heap and compiled code, of its own:
 * in a shared one, a library pays for another's garbage, and for the shapes that another case has taught the compiler.
 */
export async function timeApart<Name extends CaseName>(names: readonly Name[], seed: number, verify?: (answers: ReadonlyMap<Name, boolean[]>) => void): Promise<Record<Name, number>> {
  const workers = new Map<Name, Worker>();
  const answers = new Map<Name, boolean[]>();
  try {
    for (const name of names) {
      const worker = new Worker(new URL("worker.js", import.meta.url), { workerData: { name, seed } });
      workers.set(name, worker);
      answers.set(name, (await once(worker, "message"))[0]);
    }
    verify?.(answers);
    const samplerOf = (worker: Worker) => async (): Promise<number> => (worker.postMessage("sample"), (await once(worker, "message"))[0]);
    return await interleaved(Object.fromEntries([...workers].map(([name, worker]) => [name, samplerOf(worker)])) as Record<Name, () => Promise<number>>, 31, 10);
  } finally {
    await Promise.all([...workers.values()].map((worker) => worker.terminate()));
  }
}
