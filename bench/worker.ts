import { parentPort, workerData } from "node:worker_threads";
import { cases, type CaseName } from "./cases";

const { name, seed } = workerData as { name: CaseName; seed: number };
const { answers, sample } = await cases[name](seed);
parentPort?.on("message", () => parentPort?.postMessage(sample())).postMessage(answers);
