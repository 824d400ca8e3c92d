import { finish } from "../../base/work";
import { parseSections } from "../../policy/file/sections";
import { planOf, type Plan } from "../../policy/plan";
import { tryOut } from "../../policy/proposal";
import { carryOut } from "./carry-out";
import { loadPolicy, proposalIn, readBytes, syntaxOf } from "./files";
import { about, exit, show, type ExitCode, type Formatted } from "./outcome";
import { planLines } from "./plan-text";
import { upload, type Target, type Upload } from "./server";

interface Options extends Target, Formatted {
  sections?: string;
  encoding?: string;
  reason?: string;
  revision?: number;
  yes?: boolean;
}

function uploadOf(file: string, { sections, encoding, reason }: Options): Upload {
  return { method: "PUT", path: "/api/policy", query: { sections, encoding }, type: `application/${syntaxOf(file)}`, bytes: readBytes(file), reason };
}

async function planFor(file: string, sending: Upload, options: Options): Promise<Plan> {
  const sections = parseSections(options.sections);
  if (options.policy === undefined) return about(file, () => upload<Plan>(options, sending, true, options.revision));
  const base = await loadPolicy(options.policy);
  return about(file, () => {
    const proposal = proposalIn(file, sending.bytes, { sections, encoding: options.encoding });
    return finish(planOf(proposal, finish(tryOut(base, proposal)), [], Date.now()));
  });
}

export async function planCommand(file: string, options: Options): Promise<ExitCode> {
  const plan = await planFor(file, uploadOf(file, options), options);
  show(options, plan, () => planLines(file, plan));
  return exit.fine;
}

export async function applyCommand(file: string, options: Options): Promise<ExitCode> {
  const sending = uploadOf(file, options);
  const plan = await planFor(file, sending, options);
  const make = async (): Promise<{ revision: number }> => ({ revision: (await upload<Plan>(options, sending, false, plan.revision)).revision });
  return carryOut({ file, plan, question: plan.removes ? "This removes things from the policy. Apply it?" : null, make }, options);
}
