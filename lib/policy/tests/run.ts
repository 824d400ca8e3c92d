import { Problem, type Fault } from "../../base/problem";
import type { Work } from "../../base/work";
import type { Snapshot } from "../snapshot";
import { judge, type Verdict } from "./judge";
import { readSuite, type PolicyTest, type Suite } from "./read";

export interface TestFile {
  name: string;
  source: string;
}

export interface TestResult extends Omit<Verdict, "holds"> {
  file: string;
  name: string;
  /** An error is a test that couldn't be run. */
  status: "passed" | "failed" | "error";
}

export interface TestReport {
  revision: number;
  passed: number;
  /** Those that didn't pass, errors included. */
  failed: number;
  errored: number;
  tests: TestResult[];
}

const withLine = ({ detail, meta }: Fault): string => (meta?.["line"] === undefined || detail.startsWith("Line ") ? detail : `Line ${String(meta["line"])}: ${detail}`);

export function errorResult(file: string, name: string, error: unknown): TestResult {
  if (!(error instanceof Problem)) throw error;
  return { file, name, status: "error", message: error.faults.map(withLine).join("\n") };
}

function runTest(snapshot: Snapshot, file: string, suite: Suite, test: PolicyTest, now: number): TestResult {
  try {
    const { holds, ...verdict } = judge(snapshot, suite.actors, test, now);
    return { file, name: test.name, status: holds ? "passed" : "failed", ...verdict };
  } catch (error) {
    return errorResult(file, test.name, error);
  }
}

/** A file that can't be read gives one error. */
export function* runFile(snapshot: Snapshot, { name, source }: TestFile, now: number): Work<TestResult[]> {
  let suite: Suite;
  try {
    suite = yield* readSuite(source);
  } catch (error) {
    return [errorResult(name, name, error)];
  }
  const results: TestResult[] = [];
  for (const test of suite.tests) yield void results.push(runTest(snapshot, name, suite, test, now));
  return results;
}

export function reportOf(revision: number, tests: TestResult[]): TestReport {
  const count = (status: TestResult["status"]): number => tests.filter((test) => test.status === status).length;
  return { revision, passed: count("passed"), failed: tests.length - count("passed"), errored: count("error"), tests };
}

export function* runFiles(snapshot: Snapshot, files: readonly TestFile[], now: number): Work<TestReport> {
  if (files.length === 0) throw new Problem(422, { code: "no_tests", detail: "There are no tests to run." });
  const tests: TestResult[][] = [];
  for (const file of files) tests.push(yield* runFile(snapshot, file, now));
  return reportOf(snapshot.revision, tests.flat());
}
