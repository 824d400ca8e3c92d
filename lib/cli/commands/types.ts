import type { ModelDefinition } from "../../engine/definitions";
import { buildModel, type Model } from "../../engine/model";
import { typeLines } from "../../policy/export/types";
import { inChunks } from "../../policy/text/chunks";
import { loadPolicy, readBytes, writeFile } from "./files";
import { badInput, exit, printable, type ExitCode } from "./outcome";
import { send, type Target } from "./server";

interface Options extends Target {
  output?: string;
  check?: boolean;
}

/** A `decide` key may read the model, though not the rest of the policy. */
async function modelOf(target: Target): Promise<Model> {
  if (target.policy !== undefined) return (await loadPolicy(target.policy)).model;
  return buildModel((await (await send(target, "GET", "/api/resolver/model")).json()) as ModelDefinition);
}

export async function typesCommand(options: Options): Promise<ExitCode> {
  const { output, check } = options;
  if (check && output === undefined) throw badInput("--check goes with --output.");
  const text = `${typeLines(await modelOf(options)).join("\n")}\n`;
  if (output === undefined) process.stdout.write(text);
  else if (!check) await writeFile(output, inChunks([text]));
  else if (readBytes(output).toString().replaceAll("\r\n", "\n") !== text) {
    console.error(printable(`${output} is out of date. Run the same command without --check.`));
    return exit.failed;
  }
  return exit.fine;
}
