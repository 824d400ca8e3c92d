import { breathe } from "../../base/work";

/** Gathers lines into chunks that are worth a write, and lets other requests in between them. */
export async function* inChunks(lines: Iterable<string>): AsyncGenerator<string> {
  let chunk = "";
  for (const line of lines) {
    if ((chunk += line).length < 2 ** 16) continue;
    yield chunk;
    chunk = "";
    await breathe();
  }
  if (chunk !== "") yield chunk;
}
