import { pointerTo, type Fault } from "../../base/problem";
import type { Work } from "../../base/work";
import { existingPart, type Path } from "../text/tree";
import type { Entry } from "./entries";
import type { PolicyFile } from "./read";

const rowOf = ({ meta }: Fault): string => `${String(meta?.["kind"])} ${String(meta?.["id"])}`;

/** Finds the entry that a finding's fault is about. */
export function* entryFinder<E extends Entry>(entries: readonly E[], faults: readonly Fault[]): Work<(fault: Fault) => E | undefined> {
  const ids = new Set(faults.flatMap(({ meta }) => meta?.["id"] ?? []));
  const found = new Map<string, E>();
  for (const entry of ids.size > 0 ? entries : []) yield void (ids.has(entry.row.id) && found.set(`${entry.kind} ${entry.row.id}`, entry));
  return (fault) => found.get(rowOf(fault));
}

function resourceOf({ kind, row }: Entry): string | undefined {
  if (kind === "permission" || kind === "share") return /[^\s!:]+/.exec(kind === "share" ? row.permission : row.string)?.[0];
  return kind === "resource" ? row.id : "resource" in row ? row.resource : undefined;
}

/** A finding's line and column are within its own string. In a file's faults, those words are kept for places in the file. */
export function withoutPosition({ meta: { line, column, ...meta } = {}, ...fault }: Fault): Fault {
  return { ...fault, meta, detail: line === 1 ? fault.detail.replace(`, at line 1, column ${String(column)}: `, `, at its column ${String(column)}: `) : fault.detail };
}

const dependsOnModel = /^(unknown_(action|scope|field_group)|invalid_)/;

/**
 * Points each fault at its place in the file. A resource that couldn't be read whole seems to lack actions and attributes,
 * so findings that would only follow from that are left out.
 */
export function* placeInFile(file: PolicyFile, faults: readonly Fault[], withLines: boolean): Work<Fault[]> {
  const entryOf = yield* entryFinder(file.entries, faults);
  const damaged = new Set(file.faults.flatMap(({ code, source }) => (code === "invalid_value" ? (/^\/resources\/[^/]*/.exec(source?.pointer ?? "") ?? []) : [])));
  const placed = faults.flatMap((fault): Fault | [] => {
    if (fault.meta?.["kind"] === undefined) return fault;
    const entry = entryOf(fault);
    if (!entry) return { ...withoutPosition(fault), source: { pointer: "" } };
    if (dependsOnModel.test(fault.code) && damaged.has(pointerTo(["resources", resourceOf(entry) ?? ""]))) return [];
    const { member, path } = fault.meta as { member?: string | null; path?: Path | null };
    const within = member ? [member === "string" ? "permission" : member, ...(path ?? [])] : [];
    return { ...withoutPosition(fault), source: { pointer: pointerTo(existingPart(file.document.value, [...entry.path, ...(entry.kind === "record" ? within.slice(1) : within)])) } };
  });
  return withLines ? yield* file.document.locate(placed) : placed;
}
