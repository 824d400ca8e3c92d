import fs from "node:fs";
import { finish } from "../../base/work";
import { exportPolicy } from "../../policy/file/export";
import { readImport, type ImportOptions } from "../../policy/import/read";
import { tables, type ImportKind, type TableKind } from "../../policy/import/tables";
import { planOf, type Plan } from "../../policy/plan";
import { tryOut } from "../../policy/proposal";
import { Snapshot } from "../../policy/snapshot";
import { inChunks } from "../../policy/text/chunks";
import { writeDocument } from "../../policy/text/write";
import { carryOut } from "./carry-out";
import { loadPolicy, readBytes, resolved, syntaxOf, writeFile } from "./files";
import { about, badInput, exit, show, type ExitCode, type Formatted } from "./outcome";
import { planLines } from "./plan-text";
import { upload, type Target, type Upload } from "./server";

interface Options extends Target, Formatted, ImportOptions {
  dryRun?: boolean;
  yes?: boolean;
  reason?: string;
  output?: string;
  template?: TableKind;
}

interface Prepared {
  plan: Plan & { kind: ImportKind };
  make: () => Promise<{ revision: number } | { output: string }>;
}

async function onServer(file: string, bytes: Uint8Array, options: Options): Promise<Prepared> {
  if (options.output !== undefined) throw badInput("--output goes with --policy.");
  const { kind, declare, replace, dateOrder, encoding, reason = `Imported ${file.split(/[\\/]/).at(-1)}` } = options;
  const sending: Upload = { method: "POST", path: "/api/import", query: { kind, declare, replace, dateOrder, encoding }, type: "application/octet-stream", bytes, reason };
  const plan = await about(file, () => upload<Prepared["plan"]>(options, sending, true));
  return { plan, make: async () => ({ revision: (await upload<Plan>(options, sending, false, plan.revision)).revision }) };
}

/** A policy file that doesn't exist yet starts empty. */
async function onFile(file: string, bytes: Uint8Array, policy: string, options: Options): Promise<Prepared> {
  const exists = fs.existsSync(resolved(policy));
  if (exists && !options.dryRun && options.output === undefined && syntaxOf(policy) === "yaml" && /(^|\s)#/.test(readBytes(policy).toString())) {
    throw badInput(`Rewriting ${policy} would lose its comments. Name the file to write with --output.`);
  }
  const base = exists ? await loadPolicy(policy) : Snapshot.empty;
  return about(file, async () => {
    const proposal = await readImport(bytes, options);
    const reviewed = finish(tryOut(base, proposal));
    const output = options.output ?? policy;
    async function make(): Promise<{ output: string }> {
      await writeFile(output, inChunks(writeDocument(finish(exportPolicy(reviewed.after)), syntaxOf(output))));
      return { output };
    }
    return { plan: { kind: proposal.kind, ...finish(planOf(proposal, reviewed, [], Date.now())) }, make };
  });
}

export async function importCommand(file: string | undefined, options: Options): Promise<ExitCode> {
  if (options.template) {
    process.stdout.write(tables[options.template].template);
    return exit.fine;
  }
  if (file === undefined) throw badInput("Name the file to import, or ask for a --template.");
  const bytes = readBytes(file);
  const { plan, make } = await (options.policy === undefined ? onServer(file, bytes, options) : onFile(file, bytes, options.policy, options));
  if (options.format !== "json") console.log(`Read as: ${plan.kind}\n`);
  if (!options.dryRun) return carryOut({ file, plan, question: "Import it?", make }, options);
  show(options, plan, () => planLines(file, plan));
  return exit.fine;
}
