import { Problem, type Fault } from "../../base/problem";

// The lines in which the server tells the console and the command how a long import is going.

export const progressType = "application/x-ndjson";

export const stageWords = { uploading: "Uploading", reading: "Reading the file", checking: "Checking the rows", comparing: "Working out who gains and loses", saving: "Saving" };

export interface Progress {
  stage: keyof typeof stageWords;
  /** From 0 to 1, where it is known. */
  fraction?: number;
}

/** Follows an answer's lines to its result. Its errors are thrown as a `Problem`. */
export async function followProgress<T>(body: ReadableStream<Uint8Array>, report: (progress: Progress) => void): Promise<T> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  for (let rest = "", chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = decoder.decode(chunk.value, { stream: true }).split("\n");
    lines[0] = rest + (lines[0] ?? "");
    rest = lines.pop() ?? "";
    for (const line of lines) {
      const event = JSON.parse(line) as Progress | { result: T } | { status: number; errors: Fault[] };
      if ("result" in event) return event.result;
      if ("errors" in event) throw new Problem(event.status, event.errors);
      report(event);
    }
  }
  throw new Problem(502, { code: "cut_short", detail: "The connection broke before the answer came. The history shows whether the change was saved." });
}
