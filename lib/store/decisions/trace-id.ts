import { randomBytes } from "node:crypto";

const hexPairs = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

/** Makes version 7 UUIDs from the time, 42 random bits that stand for this process, and a counter. */
export class TraceIds {
  readonly #process = randomBytes(6);
  #prefixTime = -1;
  #prefix = "";

  constructor() {
    this.#process.writeUInt8(0x70 | (this.#process.readUInt8(0) & 0x0f), 0);
    this.#process.writeUInt8(0x80 | (this.#process.readUInt8(2) & 0x3f), 2);
  }

  /** Writes the 12 bytes that come before the counter. */
  writePrefix(target: Buffer, offset: number, at: number): void {
    target.writeUIntBE(at, offset, 6);
    target.set(this.#process, offset + 6);
  }

  text(at: number, count: number): string {
    if (at !== this.#prefixTime) {
      const digits = at.toString(16).padStart(12, "0") + this.#process.toString("hex");
      this.#prefix = digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
      this.#prefixTime = at;
    }
    return `${this.#prefix}${hexPairs[count >>> 24]}${hexPairs[(count >>> 16) & 255]}${hexPairs[(count >>> 8) & 255]}${hexPairs[count & 255]}`;
  }
}

/** When the entry with this id was made, or null if no entry can have it. */
export function timeOfTrace(id: string): number | null {
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id)) return null;
  const at = parseInt(id.slice(0, 8) + id.slice(9, 13), 16);
  return at < Date.UTC(10_000, 0) ? at : null;
}
