import { createHash } from "node:crypto";
import { Problem } from "../base/problem";
import { inSlices, type Work } from "../base/work";
import type { Scope } from "./api";
import { attributeValue, idOf, isToOne, membersOf, relationshipsOf, targetOf } from "./fields";
import type { Members, Resource, Storage } from "./resource";

/** Covers what a client can write: the stored attributes, and the members of every relationship. `include` and `fields` don't change it. */
export async function etagOf<Context>({ context }: Scope<Context>, resource: Resource<Context>, row: unknown): Promise<string> {
  const state: unknown[] = [resource.type, idOf(row)];
  for (const [name, attribute] of Object.entries(resource.attributes)) {
    if (!attribute.get && attribute.writable !== "never") state.push(attributeValue(name, attribute, row, context));
  }
  for (const relationship of Object.values(relationshipsOf(resource))) {
    state.push(isToOne(relationship) ? targetOf(relationship, row) : await inSlices(digest(await membersOf(relationship, row, context))));
  }
  return `"${createHash("sha256").update(JSON.stringify(state)).digest("base64url").slice(0, 22)}"`;
}

const digests = new WeakMap<object, number[]>();

/** Sums of two 32-bit hashes, so that replicas agree without sorting what may be a million ids. */
function* digest(members: Members): Work<number[]> {
  const known = members.version && digests.get(members.version);
  if (known) return known;
  let [first, second] = [0, 0];
  for (const id of members) {
    let [a, b] = [0x811c9dc5, 0x9e3779b9];
    for (let index = 0; index < id.length; index++) {
      a = Math.imul(a ^ (a >>> 15) ^ id.charCodeAt(index), 0x01000193);
      b = Math.imul(b ^ (b >>> 13) ^ id.charCodeAt(index), 0x5bd1e995);
    }
    first = (first + Math.imul(a ^ (a >>> 16), 0x85ebca6b)) | 0;
    second = (second + Math.imul(b ^ (b >>> 16), 0xc2b2ae35)) | 0;
    yield;
  }
  const sums = [members.size, first, second];
  if (members.version) digests.set(members.version, sums);
  return sums;
}

/**
 * Refuses a write whose `If-Match` is stale. The storage's own ETag satisfies it too, since that says that nothing at all has changed.
 * Call it inside the transaction, before the first change.
 */
export async function checkIfMatch<Context>(
  scope: Scope<Context>, header: string | undefined, storage: Storage<Context>, target: { resource: Resource<Context>; row: unknown } | null,
): Promise<void> {
  if (header === undefined) return;
  // A proxy that compresses marks ETags as weak, though they still name one state.
  const tags = header.split(",").map((tag) => tag.trim().replace(/^W\//, ""));
  const whole = storage.etag?.(scope.context);
  if (whole !== undefined && tags.includes(whole)) return;
  if (target === null ? tags.includes("*") : target.row !== undefined && (tags.includes("*") || tags.includes(await etagOf(scope, target.resource, target.row)))) return;
  const detail = "It has changed since that ETag was given. Read it again, and then repeat the change.";
  throw new Problem(412, { code: "stale_etag", detail, source: { header: "If-Match" } });
}
