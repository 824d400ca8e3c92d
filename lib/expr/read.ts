import { isFields, type Fields } from "../base/json";
import { ago, datetimeAt, isZone, wallClock } from "./time";
import type { Call, Field, Input, Operand } from "./tree";
import { converterFor, elementType, isStorable, type Converter, type Value, type ValueType } from "./values";

/** What a request supplies besides the record. Anything undefined wasn't supplied. */
export interface RequestValues {
  actorId?: string | undefined;
  /** The actor's attributes. */
  actor?: Fields | undefined;
  tenant?: string | null | undefined;
  context?: Fields | undefined;
  arguments?: Fields | undefined;
  /** Values for `fromPath` arguments, used in place of the record's. Only policy tests set this. */
  standIns?: Fields | undefined;
  /** In milliseconds. */
  now: number;
}

/** `root` is the outermost record, when `row` isn't. */
export type Reader<T> = (row: Fields, request?: RequestValues, root?: Fields) => T;

/** A reader gives undefined for a value that wasn't supplied. An input with no type comes as it is, so it may be any JSON. */
export type ValueReader = Reader<Value | undefined>;

/** Getters of a record's class count, but not `constructor` and the others that every object has. */
export function memberReader(name: string): (fields: Fields) => unknown {
  return name in Object.prototype ? (fields) => (Object.hasOwn(fields, name) ? fields[name] : undefined) : (fields) => fields[name];
}

/** A path through a null is null, as it is in SQL. */
function pathReader(path: readonly string[]): (fields: Fields) => unknown {
  const steps = path.map(memberReader);
  if (steps.length === 1 && steps[0]) return steps[0];
  return (fields) => {
    let value: unknown = fields;
    for (const step of steps) {
      if (!isFields(value)) return value === null ? null : undefined;
      value = step(value);
    }
    return value;
  };
}

export function readerOf(operand: Operand): ValueReader {
  if (operand.kind === "literal") return () => operand.value;
  if (operand.kind === "call") return callReader(operand);
  return operand.kind === "field" ? fieldReader(operand) : inputReader(operand);
}

function fieldReader({ via, attribute, argument }: Field): ValueReader {
  const convert = converterFor(attribute.type);
  const read = pathReader([...via.map(({ name }) => name), attribute.name]);
  const { name } = attribute;
  // The commonest case, in one closure.
  if (argument === undefined && via.length === 0 && attribute.type === "string" && !(name in Object.prototype)) {
    return (row) => {
      const raw = row[name];
      return typeof raw === "string" ? raw : convert(raw);
    };
  }
  if (argument === undefined) return (row) => convert(read(row));
  const standIn = memberReader(argument);
  return (row, request, root) => {
    const given = request?.standIns && standIn(request.standIns);
    return convert(given === undefined ? read(root ?? row) : given);
  };
}

/** Text that PostgreSQL can't hold could never be part of a filter, so in a check too it counts as not supplied. */
function inputConverter(type: ValueType): Converter {
  const convert = converterFor(type);
  if (elementType(type) !== "string") return convert;
  let passed: string | undefined;
  return (raw) => {
    if (raw === passed) return passed;
    const value = convert(raw);
    if (!isStorable(value)) return undefined;
    if (typeof value === "string") passed = value;
    return value;
  };
}

function inputReader({ source, path, type }: Input): ValueReader {
  const convert = type ? inputConverter(type) : (raw: unknown): Value | undefined => raw as Value | undefined;
  if (source === "absent") return () => undefined;
  if (source === "tenant") return (_row, request) => convert(request?.tenant);
  if (source === "actor" && path[0] === "id") return path.length === 1 ? (_row, request) => convert(request?.actorId) : () => undefined;
  const read = pathReader(path);
  const member = source === "arg" ? "arguments" : source;
  return (_row, request) => {
    const fields = request?.[member];
    return fields ? convert(read(fields)) : undefined;
  };
}

/** A name that isn't a zone counts as not supplied. */
export function zoneReader(zone: Operand | undefined): ValueReader {
  if (!zone) return () => "UTC";
  const read = readerOf(zone);
  return (row, request) => {
    const name = read(row, request);
    return typeof name === "string" && !isZone(name) ? undefined : name;
  };
}

const clockParts = {
  date: (clock: Date): string => clock.toISOString().slice(0, 10),
  hour: (clock: Date): number => clock.getUTCHours(),
  weekday: (clock: Date): number => clock.getUTCDay() || 7,
};

function callReader({ name, args: [first, second] }: Call): ValueReader {
  if (!first) return (_row, request) => request && datetimeAt(request.now)?.slice(0, name === "today" ? 10 : undefined);
  const read = readerOf(first);
  if (name === "length") {
    return (row, request, root) => {
      const value = read(row, request, root);
      if (typeof value === "string") return [...value].length;
      return Array.isArray(value) ? value.length : value === null ? null : undefined;
    };
  }
  if (name === "date" || name === "hour" || name === "weekday") {
    const readZone = zoneReader(second);
    return (row, request, root) => {
      const [time, zone] = [read(row, request, root), readZone(row, request)];
      if (typeof time !== "string" || typeof zone !== "string") return time === undefined || zone === undefined ? undefined : null;
      const clock = wallClock(time.length === 10 ? `${time}T00:00:00.000000Z` : time, zone);
      return clock && clockParts[name](clock);
    };
  }
  const unit = second?.kind === "literal" ? String(second.value) : "";
  return (row, request) => {
    const count = read(row, request);
    return count === null ? null : typeof count === "number" && request ? ago(request.now, count, unit) : undefined;
  };
}
