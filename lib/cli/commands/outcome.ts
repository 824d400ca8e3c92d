import type { Command } from "commander";
import { Problem, type Fault } from "../../base/problem";

export interface Formatted {
  format?: string;
}

export const exit = { fine: 0, failed: 1, badInput: 2 } as const;
export type ExitCode = (typeof exit)[keyof typeof exit];

export const badInput = (detail: string, code = "bad_usage"): Problem => new Problem(400, { code, detail });

/** Users' text mustn't be able to steer a terminal. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

export const count = (number: number, one: string, many = `${one}s`): string => `${number.toLocaleString("en")} ${number === 1 ? one : many}`;

export function show({ format }: Formatted, value: unknown, lines: () => readonly string[]): void {
  console.log(format === "json" ? JSON.stringify(value, null, 2) : printable(lines().join("\n")));
}

/** As compilers print them, so that editors and CI link to the place. */
export function faultLine({ code, detail, source, meta }: Fault, severity: "error" | "warning"): string {
  const { file, line, column } = (meta ?? {}) as { file?: string; line?: number; column?: number };
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  const sentence = line === undefined ? detail : detail.replace(/^Line \d+, column \d+: /, "");
  const pointer = line === undefined && source?.pointer ? `${source.pointer}: ` : "";
  return place === "" ? `${severity}: ${pointer}${sentence}` : `${place}: ${severity}: ${pointer}${sentence} [${code}]`;
}

export const inFile = (file: string, faults: readonly Fault[]): Fault[] => faults.map((fault) => ({ ...fault, meta: { ...fault.meta, file } }));

/** On standard error, since the answer may be JSON. */
export function warn(file: string, faults: readonly Fault[]): void {
  for (const fault of inFile(file, faults)) console.error(printable(faultLine(fault, "warning")));
}

/** Names the file in whatever `work` finds wrong with its content. */
export async function about<T>(file: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Problem && [400, 413, 422].includes(error.status) && !error.faults[0]?.source?.parameter ? new Problem(error.status, inFile(file, error.faults)) : error;
  }
}

/** A reader such as `head` may stop early. The command still finishes, so that its exit code tells what happened. */
export const isUnread = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "EPIPE";

/** Makes an action of a command's code. Anything that keeps it from answering exits with 2, so that 1 always means "no". */
export function perform<Parameters extends unknown[]>(load: () => Promise<(...parameters: Parameters) => Promise<ExitCode>>) {
  return async function (this: Command, ...parameters: Parameters): Promise<void> {
    process.stdout.on("error", (error) => isUnread(error) || process.exit(exit.badInput));
    try {
      process.exitCode = await (await load())(...parameters);
    } catch (error) {
      if (!(error instanceof Problem)) console.error(error);
      else if (this.opts<Formatted>().format === "json" && this.name() !== "export") console.log(JSON.stringify({ errors: error.faults }, null, 2));
      else console.error(printable(error.faults.map((fault) => faultLine(fault, "error")).join("\n")));
      process.exitCode = error instanceof Problem && error.status === 412 ? exit.failed : exit.badInput;
    }
  };
}
