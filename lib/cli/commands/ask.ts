import type { Verdict } from "../../engine/check";
import { check, explain, type Answer } from "../../policy/ask";
import { loadPolicy } from "./files";
import { exit, show, type ExitCode, type Formatted } from "./outcome";
import { actorOf, asOfIn, questionOf, type RequestOptions } from "./request";
import { post } from "./server";

type Options = RequestOptions & Formatted;

const ignoredLines = ({ ignored }: Answer<object>): string[] => (ignored ? [`Ignored, since the policy lacks them: ${ignored.join(", ")}`] : []);

function verdictLines(answer: Answer<Verdict>): string[] {
  const { allowed, reason, missing } = answer;
  return [`${allowed ? "Allowed" : "Denied"} (${reason})`, ...(missing?.length ? [`Missing: ${missing.join(", ")}`] : []), ...ignoredLines(answer)];
}

export async function checkCommand(actor: string, resource: string, action: string, id: string | undefined, options: Options): Promise<ExitCode> {
  const request = { actor: await actorOf(actor, options), ...(await questionOf(resource, action, id, options)) };
  const answer = options.policy === undefined ? await post<Answer<Verdict>>(options, "/api/resolver/check", request) : check(await loadPolicy(options.policy), request, Date.now());
  show(options, answer, () => verdictLines(answer));
  return answer.allowed ? exit.fine : exit.failed;
}

export async function explainCommand(actor: string, resource: string, action: string, id: string | undefined, options: Options): Promise<ExitCode> {
  const request = { actor: await actorOf(actor, options), ...(await questionOf(resource, action, id, options)) };
  const asOf = asOfIn(options);
  const answer = options.policy === undefined
    ? await post<ReturnType<typeof explain>>(options, "/api/resolver/explain", { ...request, asOf })
    : explain(await loadPolicy(options.policy), request, Date.now());
  show(options, answer, () => [answer.text.trimEnd(), ...ignoredLines(answer)]);
  return answer.allowed ? exit.fine : exit.failed;
}
