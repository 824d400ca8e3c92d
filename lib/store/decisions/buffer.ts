import { labelLength, type NewEntry, type Origin } from "./entry";
import { TraceIds } from "./trace-id";

export const columns = "at, id, revision, endpoint, caller, request_id, allowed, reason, actor, resource, action, record_id, tenant, inputs, outcome";
const columnCount = columns.split(",").length;

const slabBytes = 256 * 1024;
/** The most that an entry takes without its JSON. A UTF-16 unit is at most three bytes. */
const fixedBytes = 128 + 9 * 3 * labelLength;
const postgresEpoch = Date.UTC(2000, 0);
/** Where an id's counter is in a row: after the column count, the time, and the id's length and prefix. */
const counterOffset = 2 + 12 + 4 + 12;

export interface Batch {
  chunks: Buffer[];
  entries: number;
  bytes: number;
}

/**
 * Entries that wait to be written, already in the binary format of COPY.
 * As bytes they cost the garbage collector nothing, need no escaping, and leave PostgreSQL nothing to parse.
 */
export class EntryBuffer {
  /** Of the entries that haven't been taken. */
  bytes = 0;
  #entries = 0;
  #chunks: Buffer[] = [];
  #slab = Buffer.allocUnsafeSlow(slabBytes);
  #view = new DataView(this.#slab.buffer);
  #start = 0;
  #end = 0;
  readonly #ids = new TraceIds();
  #count = 0;
  /** The last origin, and where its columns are in the slab, for the request's other entries to copy. */
  #origin: Origin | null = null;
  #originStart = 0;
  #originEnd = 0;

  /** Gives the entry's number, for `idOf`. */
  add(origin: Origin, entry: NewEntry): number {
    const most = fixedBytes + 3 * ((entry.inputs?.length ?? 0) + (entry.outcome?.length ?? 0));
    if (this.#end + most > this.#slab.length) this.#startSlab(most);
    const start = this.#end;
    let end = origin === this.#origin ? this.#repeatOrigin(start) : this.#writeOrigin(start, origin);
    this.#view.setUint32(start + counterOffset, (this.#count = (this.#count + 1) >>> 0));
    this.#view.setInt32(end, entry.allowed === null ? -1 : 1);
    end += 4;
    if (entry.allowed !== null) this.#slab[end++] = entry.allowed ? 1 : 0;
    end = this.#label(end, entry.reason);
    end = this.#label(end, entry.actor);
    end = this.#label(end, entry.resource);
    end = this.#label(end, entry.action);
    end = this.#label(end, entry.recordId);
    end = this.#label(end, entry.tenant);
    end = this.#text(end, entry.inputs);
    this.#end = this.#text(end, entry.outcome);
    this.bytes += this.#end - start;
    this.#entries++;
    return this.#count;
  }

  idOf(origin: Origin, number: number): string {
    return this.#ids.text(origin.at, number);
  }

  take(): Batch {
    this.#seal();
    const batch = { chunks: this.#chunks, entries: this.#entries, bytes: this.bytes };
    [this.#chunks, this.#entries, this.bytes] = [[], 0, 0];
    return batch;
  }

  #seal(): void {
    if (this.#end > this.#start) this.#chunks.push(this.#slab.subarray(this.#start, this.#end));
    this.#start = this.#end;
  }

  #startSlab(least: number): void {
    this.#seal();
    this.#slab = Buffer.allocUnsafeSlow(Math.max(slabBytes, least));
    this.#view = new DataView(this.#slab.buffer);
    this.#start = this.#end = 0;
    this.#origin = null;
  }

  #writeOrigin(start: number, origin: Origin): number {
    const view = this.#view;
    view.setInt16(start, columnCount);
    view.setInt32(start + 2, 8);
    view.setBigInt64(start + 6, BigInt(origin.at - postgresEpoch) * 1000n);
    view.setInt32(start + 14, 16);
    this.#ids.writePrefix(this.#slab, start + 18, origin.at);
    view.setInt32(start + 34, 4);
    view.setInt32(start + 38, origin.revision);
    this.#origin = origin;
    this.#originStart = start;
    return (this.#originEnd = this.#label(this.#label(this.#label(start + 42, origin.endpoint), origin.caller), origin.requestId));
  }

  #repeatOrigin(start: number): number {
    this.#slab.copyWithin(start, this.#originStart, this.#originEnd);
    return start + this.#originEnd - this.#originStart;
  }

  #label(start: number, text: string | null): number {
    return this.#text(start, text !== null && text.length > labelLength ? text.slice(0, labelLength) : text);
  }

  #text(start: number, text: string | null): number {
    const length = text === null ? -1 : this.#utf8(start + 4, text);
    this.#view.setInt32(start, length);
    return start + 4 + Math.max(length, 0);
  }

  /** Short ASCII is copied here, which is quicker than calling out. PostgreSQL would refuse the whole batch for one NUL. */
  #utf8(start: number, text: string): number {
    const slab = this.#slab;
    if (text.length <= 48) {
      let index = 0;
      for (let code; index < text.length && (code = text.charCodeAt(index)) > 0 && code < 128; index++) slab[start + index] = code;
      if (index === text.length) return index;
    }
    return slab.write(text.includes("\0") ? text.replaceAll("\0", "\ufffd") : text, start);
  }
}
