import type { Queryable } from "./database";

export const lookupKinds = ["role", "actor", "group", "resource", "domain", "record"] as const;
export type LookupKind = (typeof lookupKinds)[number];

/** Something picked by name. A record's `id` is its key. */
export interface Choice {
  kind: LookupKind;
  id: string;
  /** An actor's name. */
  name?: string | null;
  detail?: string | null;
}

export interface Lookup {
  kinds: readonly LookupKind[];
  text: string;
  /** Whose records to search. */
  resource?: string;
  limit: number;
}

const described = (table: string): string => `SELECT id, NULL::text AS name, left(description, 120) AS detail FROM ${table}`;
const sources: Record<LookupKind, string> = {
  role: described("roles"),
  group: described("groups"),
  resource: described("resources"),
  domain: described("domains"),
  actor: "SELECT id, name, CASE WHEN disabled THEN 'Disabled' END AS detail FROM actors",
  record: `SELECT key AS id, NULL::text AS name, left(coalesce("values"->>'title', "values"->>'name'), 120) AS detail FROM records WHERE resource_id = $3`,
};

/** Ranking every match of "a" among 100,000 actors would be slow and tell nothing, so only this many are ranked. */
const candidates = 200;

/** The things whose id or name holds every word of `text`, in any case: exact matches, then those that start with it, then the rest. */
export async function lookUp(database: Queryable, { kinds, text, resource = "", limit }: Lookup): Promise<Choice[]> {
  const wanted = text.replaceAll("\0", "").trim();
  const patterns = wanted.split(/\s+/).map((word) => `%${word.replace(/[\\%_]/g, "\\$&")}%`);
  const found = await Promise.all(kinds.map(async (kind) => {
    const haystack = kind === "record" ? "concat_ws(' ', id, detail)" : "concat_ws(' ', id, name)";
    const { rows } = await database.query<Omit<Choice, "kind">>(
      `(SELECT * FROM (${sources[kind]}) things WHERE id = $1)
       UNION (SELECT * FROM (${sources[kind]}) things WHERE ${haystack} ILIKE ALL ($2) ${wanted === "" ? "ORDER BY id" : ""} LIMIT ${candidates})`,
      kind === "record" ? [wanted, patterns, resource.replaceAll("\0", "")] : [wanted, patterns],
    );
    return rows.map((row) => ({ kind, ...row }));
  }));
  return found.flat().sort(byCloseness(wanted.toLowerCase())).slice(0, limit);
}

function byCloseness(wanted: string): (a: Choice, b: Choice) => number {
  const rank = ({ id, name }: Choice): number => {
    const names = [id.toLowerCase(), name?.toLowerCase() ?? ""];
    return wanted !== "" && names.includes(wanted) ? 0 : names.some((each) => each.startsWith(wanted)) ? 1 : 2;
  };
  return (a, b) => rank(a) - rank(b) || (a.name ?? a.id).localeCompare(b.name ?? b.id, "en", { numeric: true });
}
