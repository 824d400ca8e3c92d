import { cache } from "react";
import type { Change } from "@/lib/policy/rows";
import type { Database } from "@/lib/store/database";
import { netChanges } from "@/lib/store/history/changes";

/** The parts of one page share a reading of the log. */
export const changesBetween = cache(({ pool }: Database, from: number, to: number): Promise<Change[]> => netChanges(pool, from, to));
