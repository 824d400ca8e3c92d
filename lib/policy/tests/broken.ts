import type { Work } from "../../base/work";
import type { Snapshot } from "../snapshot";
import { runFile, type TestFile } from "./run";

export interface BrokenTest {
  /** Of the stored file that holds it. */
  id: string;
  name: string;
  detail: string;
}

/** The tests that pass on `before`, and fail or can't be run on `after`. */
export function* brokenTests(files: readonly (TestFile & { id: string })[], { before, after }: { before: Snapshot; after: Snapshot }, now: number): Work<BrokenTest[]> {
  const broken: BrokenTest[] = [];
  for (const file of files) {
    const results = yield* runFile(after, file, now);
    if (results.every(({ status }) => status === "passed")) continue;
    const earlier = yield* runFile(before, file, now);
    for (const [index, { name, status, message }] of results.entries()) {
      if (status !== "passed" && earlier[index]?.status === "passed") broken.push({ id: file.id, name, detail: message ?? "" });
    }
  }
  return broken;
}
