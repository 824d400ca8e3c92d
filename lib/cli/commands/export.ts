import { pipeline } from "node:stream/promises";
import { finish } from "../../base/work";
import { csvLines } from "../../policy/export/csv";
import { markdownLines } from "../../policy/export/markdown";
import { mermaidLines } from "../../policy/export/mermaid";
import { exportPolicy } from "../../policy/file/export";
import { parseSections } from "../../policy/file/sections";
import type { TableKind } from "../../policy/import/tables";
import { inChunks } from "../../policy/text/chunks";
import { writeDocument } from "../../policy/text/write";
import { loadPolicy, writeFile } from "./files";
import { badInput, exit, isUnread, type ExitCode } from "./outcome";
import { policyOf } from "./server-policy";
import { send, type Target } from "./server";

type Format = "yaml" | "json" | "csv" | "markdown" | "mermaid";

interface Options extends Target {
  format?: Format;
  table?: TableKind;
  sections?: string;
  output?: string;
}

const byExtension: Record<string, Format> = { ".json": "json", ".csv": "csv", ".md": "markdown", ".mmd": "mermaid" };

async function contentOf(options: Options): Promise<AsyncIterable<string>> {
  const { table, sections, policy } = options;
  const format = options.format ?? byExtension[/\.\w+$/.exec(options.output?.toLowerCase() ?? "")?.[0] ?? ""] ?? (table ? "csv" : "yaml");
  if (table && format !== "csv") throw badInput("--table goes with --format csv.");
  if (format === "yaml" || format === "json") {
    if (policy !== undefined) return inChunks(writeDocument(finish(exportPolicy(await loadPolicy(policy), parseSections(sections))), format));
    const { body } = await send(options, "GET", "/api/policy", { query: { format, sections } });
    return body?.pipeThrough(new TextDecoderStream()) as unknown as AsyncIterable<string>;
  }
  if (sections !== undefined) throw badInput("--sections goes with --format yaml or json.");
  const snapshot = await policyOf(options);
  return inChunks(format === "csv" ? csvLines(snapshot, table ?? "permissions") : format === "markdown" ? markdownLines(snapshot) : mermaidLines(snapshot));
}

export async function exportCommand(options: Options): Promise<ExitCode> {
  const content = await contentOf(options);
  if (options.output !== undefined) await writeFile(options.output, content);
  else await pipeline(content, process.stdout, { end: false }).catch((error: unknown) => isUnread(error) || Promise.reject(error));
  return exit.fine;
}
