import { Problem } from "../../base/problem";

export interface BodyBuffer {
  /** Throws a 413 `Problem` if the chunk would pass the limit. */
  add(chunk: Uint8Array): void;
  bytes(): Uint8Array;
}

function tooLarge(limit: number): Problem {
  const figure = limit % 2 ** 20 === 0 ? `${limit / 2 ** 20} MB` : `${limit} bytes`;
  return new Problem(413, { code: "body_too_large", detail: `The request body is over the limit of ${figure}.`, meta: { limit } });
}

export const cutShort = (): Problem => new Problem(400, { code: "incomplete_body", detail: "The request ended before its body did." });

/** Gathers a body in one buffer, since a list of tiny chunks would cost far more than the limit. A declared excess is refused unread. */
export function bodyBuffer(limit: number, contentLength: string | undefined): BodyBuffer {
  const declared = Number(contentLength) || 0;
  if (declared > limit) throw tooLarge(limit);
  let buffer = Buffer.allocUnsafe(declared);
  let size = 0;
  return {
    add(chunk) {
      const needed = size + chunk.length;
      if (needed > limit) throw tooLarge(limit);
      if (needed > buffer.length) {
        const larger = Buffer.allocUnsafe(Math.min(limit, needed * 2));
        buffer.copy(larger, 0, 0, size);
        buffer = larger;
      }
      buffer.set(chunk, size);
      size = needed;
    },
    bytes: () => (size === buffer.length ? buffer : buffer.subarray(0, size)),
  };
}
