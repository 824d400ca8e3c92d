import type { Question } from "../engine/question";
import type { Resource } from "../engine/resource";
import { convert } from "../expr/values";
import { memberId, type RecordRow } from "./rows";
import type { Snapshot } from "./snapshot";

const indexes = new WeakMap<readonly RecordRow[], { type: string; byKey: Map<unknown, RecordRow> }>();

/** Keys compare as values of their type, so `7` finds `"07"`, and a UUID is found in either case. */
export function knownRecord(snapshot: Snapshot, { name, key: { type } }: Resource, id: string | number | bigint): RecordRow | undefined {
  const rows = snapshot.where("record", "resource", name);
  const key = convert(type, id);
  if (rows.length === 0 || key === undefined) return undefined;
  if (type === "string") return snapshot.get("record", memberId(name, String(key)));
  let index = indexes.get(rows);
  if (index?.type !== type) indexes.set(rows, (index = { type, byKey: new Map(rows.map((row) => [convert(type, row.key), row])) }));
  return index.byKey.get(key);
}

/** Only a question that leaves `record` out gets the known record with its key. */
export function withKnownRecord<Asked extends Question>(snapshot: Snapshot, question: Asked): Asked {
  const { id, record } = question;
  if (record !== undefined || id === undefined || id === null || snapshot.count("record") === 0) return question;
  const resource = snapshot.model.resources.get(question.resource);
  const known = resource && knownRecord(snapshot, resource, id);
  return known ? { ...question, record: { ...known.values, [resource.key.name]: id } } : question;
}
