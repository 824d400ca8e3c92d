import fs from "node:fs";
import path from "node:path";
import { finish } from "../../base/work";
import { errorResult, reportOf, runFiles, type TestFile, type TestReport, type TestResult } from "../../policy/tests/run";
import { fileProblem, loadPolicy, readText, resolved } from "./files";
import { badInput, count, exit, show, type ExitCode, type Formatted } from "./outcome";
import { post, type Target } from "./server";

/** A file is taken whatever its name. In a folder, at any depth, the YAML files are, but for the policy itself. */
function filesAt(place: string, policy: string | undefined): string[] {
  try {
    if (place === "-" || !fs.statSync(resolved(place)).isDirectory()) return [place];
    const names = fs.readdirSync(resolved(place), { recursive: true, encoding: "utf8" }).filter((name) => /\.ya?ml$/i.test(name) && !/(^|[\\/])(\.|node_modules[\\/])/.test(name));
    const files = names.sort().map((name) => path.join(place, name)).filter((file) => policy === undefined || resolved(file) !== resolved(policy));
    if (files.length === 0) throw new Error("it has no .yaml or .yml file");
    return files;
  } catch (error) {
    throw fileProblem("find tests in", place, error);
  }
}

const marks = { passed: "ok  ", failed: "FAIL", error: "ERROR" };
const indented = (text: string): string[] => text.trimEnd().split("\n").map((line) => `       ${line}`.trimEnd());

function reportLines({ tests, passed, failed, errored }: TestReport): string[] {
  const lines = tests.flatMap(({ file, name, status, message, warning, explanation }, index) => [
    ...(tests[index - 1]?.file === file ? [] : [file]),
    `  ${marks[status]} ${name === file && status === "error" ? "This file can't be run" : name}`,
    ...[message, warning && `warning: ${warning}`, explanation].flatMap((text) => (text ? indented(text) : [])),
  ]);
  return [...lines, "", `${passed.toLocaleString("en")} passed, ${(failed - errored).toLocaleString("en")} failed${errored > 0 ? `, ${count(errored, "error")}` : ""}.`];
}

async function run(places: string[], target: Target): Promise<TestReport> {
  if (places.length === 0 && target.policy !== undefined) throw badInput("Name the files or folders that hold the tests.");
  if (places.length === 0) return post<TestReport>(target, "/api/policy-tests/run", {});
  const files: TestFile[] = [];
  const unread: TestResult[] = [];
  for (const name of new Set(places.flatMap((place) => filesAt(place, target.policy)))) {
    try {
      files.push({ name, source: readText(name) });
    } catch (error) {
      unread.push(errorResult(name, name, error));
    }
  }
  if (files.length === 0) return reportOf(0, unread);
  const { revision, tests } = target.policy === undefined ? await post<TestReport>(target, "/api/policy-tests/run", { files }) : finish(runFiles(await loadPolicy(target.policy), files, Date.now()));
  return reportOf(revision, [...tests, ...unread]);
}

export async function testCommand(places: string[], options: Target & Formatted): Promise<ExitCode> {
  const report = await run(places, options);
  show(options, report, () => reportLines(report));
  return report.errored > 0 ? exit.badInput : report.failed > 0 ? exit.failed : exit.fine;
}
