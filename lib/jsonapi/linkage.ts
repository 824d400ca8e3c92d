import type { Work } from "../base/work";
import { badCursor } from "./paging";
import type { Members } from "./resource";

/** A page of a to-many relationship's ids, in ascending order. */
export interface LinkagePage {
  ids: string[];
  total: number;
  prev: string | null;
  next: string | null;
}

// A cursor is a gap between ids: the one just after an id (`>`), or just before it (`<`). So it outlives its member.
const gap = (side: "<" | ">", id: string): string => Buffer.from(side + id).toString("base64url");

function readGap(cursor: string, parameter: string): (id: string) => boolean {
  const text = Buffer.from(cursor, "base64url").toString();
  const [side, at] = [text[0], text.slice(1)];
  if ((side !== "<" && side !== ">") || gap(side, at) !== cursor) throw badCursor(parameter);
  return side === "<" ? (id) => id >= at : (id) => id > at;
}

/** One pass that keeps at most two pages in hand, since a relationship may have a million members. */
export function* pageMembers(members: Members, size: number, after: string | null = null, before: string | null = null): Work<LinkagePage> {
  const backward = before !== null;
  const cursor = before ?? after;
  const isPast = cursor === null ? (): boolean => true : readGap(cursor, backward ? "page[before]" : "page[after]");
  const nearest = (ids: string[]): string[] => (backward ? ids.sort().slice(-size) : ids.sort().slice(0, size));

  let kept: string[] = [];
  let bound: string | undefined;
  let wanted = 0;
  for (const id of members) {
    yield;
    if (isPast(id) === backward) continue;
    wanted++;
    if (bound !== undefined && (backward ? id < bound : id > bound)) continue;
    if (kept.push(id) < 2 * size) continue;
    kept = nearest(kept);
    bound = kept.at(backward ? 0 : -1);
  }

  const ids = nearest(kept);
  const [first, last] = [ids[0], ids.at(-1)];
  const [ahead, behind] = [wanted > size, wanted < members.size];
  return {
    ids,
    total: members.size,
    prev: (backward ? ahead : behind) ? (first === undefined ? cursor : gap("<", first)) : null,
    next: (backward ? behind : ahead) ? (last === undefined ? cursor : gap(">", last)) : null,
  };
}
