import { paramOf, type SearchParams } from "@/components/shell/links";
import type { Viewer } from "@/lib/auth/viewer";
import { Problem } from "@/lib/base/problem";
import type { Moment } from "@/lib/store/history/past";
import { parseRevision } from "@/lib/store/history/revisions";

/** The moment that a page is showing, when that isn't now. */
export interface Past {
  /** What `?asOf=` holds, and what to pass on to links and requests. */
  asOf: string;
  by: "time" | "revision";
  revision: number;
  /** The clock. */
  at: string;
  /** The time hasn't come yet: this is today's policy, by a later clock. */
  ahead: boolean;
}

export interface PageMoment extends Moment {
  past: Past | null;
  /** Why `?asOf=` couldn't be used. */
  error: string | null;
  /** The newest revision. */
  latest: number;
}

/** The policy and the clock that `?asOf=` asks for, or else the present. */
export async function momentOf({ runtime, snapshot: live }: Viewer, params: SearchParams): Promise<PageMoment> {
  const present = { snapshot: live, now: Date.now(), past: null, error: null, latest: live.revision };
  const asOf = paramOf(params, "asOf");
  if (!asOf) return present;
  try {
    const { snapshot, now } = await runtime.past.asOf(live, asOf);
    const by = parseRevision(asOf) === null ? "time" : "revision";
    return { ...present, snapshot, now, past: { asOf, by, revision: snapshot.revision, at: new Date(now).toISOString(), ahead: by === "time" && now > present.now } };
  } catch (error) {
    if (error instanceof Problem && error.status === 400) return { ...present, error: error.message };
    throw error;
  }
}
