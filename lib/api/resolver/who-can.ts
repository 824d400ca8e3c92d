import { z } from "zod";
import { Problem } from "../../base/problem";
import { inSlices } from "../../base/work";
import { whoCan } from "../../policy/who-can";
import type { Moment } from "../../store/history/past";
import type { whoCanRequest } from "./requests";

/** The last actor given, and the total at the revision that it was given at. */
const place = z.tuple([z.string(), z.int(), z.int().min(0)]);

function readCursor(cursor: string): z.output<typeof place> {
  try {
    return place.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw new Problem(400, { code: "invalid_cursor", detail: "`cursor` must be the `nextCursor` of an earlier answer.", source: { pointer: "/cursor" } });
  }
}

export async function whoCanAnswer({ snapshot, now }: Moment, { cursor, ...request }: z.output<typeof whoCanRequest>): Promise<object> {
  const [after, revision, total] = cursor === undefined || cursor === null ? [] : readCursor(cursor);
  const { next, ...page } = await inSlices(whoCan(snapshot, { ...request, after, total: revision === snapshot.revision ? total : undefined }, now));
  return { ...page, nextCursor: next === null ? null : Buffer.from(JSON.stringify([next, snapshot.revision, page.total])).toString("base64url") };
}
