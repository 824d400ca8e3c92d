import { Problem, type Fault } from "../../base/problem";
import { finish } from "../../base/work";
import { Draft } from "../../policy/draft";
import type { Proposal } from "../../policy/proposal";
import { faultOf, review } from "../../policy/review";
import { Snapshot } from "../../policy/snapshot";
import { proposalIn, readBytes } from "./files";
import { about, badInput, count, exit, faultLine, inFile, show, type ExitCode, type Formatted } from "./outcome";
import { send, type Target } from "./server";

interface Options extends Target, Formatted {
  strict?: boolean;
  encoding?: string;
}

function findingsIn(proposal: Proposal, withLines: boolean): { errors: Fault[]; warnings: Fault[] } {
  const draft = new Draft(Snapshot.empty);
  finish(proposal.edit(draft));
  const { findings } = finish(review(draft));
  const placed = (severity: string, read: readonly Fault[]): Fault[] =>
    finish(proposal.place([...read, ...findings.filter((finding) => finding.severity === severity).map(faultOf)], withLines))
      .sort((a, b) => Number(a.meta?.["line"] ?? 0) - Number(b.meta?.["line"] ?? 0));
  return { errors: placed("error", proposal.faults), warnings: placed("warning", proposal.notices) };
}

async function lintServer(target: Target): Promise<{ errors: Fault[]; warnings: Fault[] }> {
  const bytes = await (await send(target, "GET", "/api/policy")).arrayBuffer().catch(() => {
    throw new Problem(502, { code: "cut_short", detail: "The connection broke before the whole policy had come." });
  });
  return findingsIn(proposalIn("policy.json", new Uint8Array(bytes)), false);
}

async function lintFile(file: string, encoding?: string): Promise<{ errors: Fault[]; warnings: Fault[] }> {
  const bytes = readBytes(file);
  const { errors, warnings } = await about(file, () => findingsIn(proposalIn(file, bytes, { encoding }), true));
  return { errors: inFile(file, errors), warnings: inFile(file, warnings) };
}

export async function lintCommand(named: string | undefined, options: Options): Promise<ExitCode> {
  if (named !== undefined && (options.policy ?? options.url) !== undefined) throw badInput("Give one of a file, --policy and --url. To check a file against a server, use `plan`.");
  const file = named ?? options.policy;
  const { errors, warnings } = await (file === undefined ? lintServer(options) : lintFile(file, options.encoding));
  show(options, { errors, warnings }, () => [
    ...warnings.map((fault) => faultLine(fault, "warning")),
    ...errors.map((fault) => faultLine(fault, "error")),
    `${count(errors.length, "error")}, ${count(warnings.length, "warning")}.`,
  ]);
  return errors.length > 0 || (options.strict && warnings.length > 0) ? exit.failed : exit.fine;
}
