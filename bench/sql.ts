import { isDeepStrictEqual } from "node:util";
import pg from "pg";
import { filter } from "../lib/policy/filter";
import { snapshotOf } from "../lib/policy/testing/snapshots";
import { interleaved, timed } from "./measure";
import { times } from "./random";
import { duration, slower, type Result } from "./result";

const table = `
  CREATE TABLE posts AS
    SELECT id, 'actor' || (id::bigint * 7919 % 5000) AS owner, 'team' || (id::bigint * 104729 % 2003) AS team, (ARRAY['draft', 'published', 'archived'])[id % 3 + 1] AS status, md5(id::text) AS title
    FROM generate_series(1, 1000000) AS id;
  ALTER TABLE posts ADD PRIMARY KEY (id);
  CREATE INDEX ON posts (owner);
  CREATE INDEX ON posts (team);
  ANALYZE posts`;

const shared = times(200, (i) => i * 4999 + 1);

const policy = {
  resources: {
    post: {
      table: "posts",
      attributes: { id: "integer", owner: "string", team: "string", status: "string" },
      scopes: { own: "owner == actor.id", team: 'team == actor.team and status == "published"', archived: 'status == "archived"' },
    },
  },
  roles: { member: { permissions: ["post:*:read:own", "post:*:read:team", "!post:*:read:?archived"] } },
  actors: { actor7: { roles: ["member"], attributes: { team: "team3" } } },
  shares: shared.map((id) => ({ actor: "actor7", permission: `post:${id}:read:` })),
};

const byHand = { text: "(owner = $1 OR (team = $2 AND status = 'published') OR id = ANY($3)) AND status <> 'archived'", values: ["actor7", "team3", shared] };

export async function measureSql(url: string): Promise<Result[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(table);
    const snapshot = snapshotOf(policy);
    const made = (): { text: string; values: unknown[] } => filter(snapshot, { actor: "actor7", resource: "post", action: "read" }, Date.now()).sql;
    const page = async ({ text, values }: ReturnType<typeof made>, prefix = ""): Promise<unknown[]> =>
      (await client.query(`${prefix} SELECT * FROM posts WHERE ${text} ORDER BY id LIMIT 50`, values)).rows;
    const steps = async (where: ReturnType<typeof made>): Promise<string[]> => (JSON.stringify(await page(where, "EXPLAIN (FORMAT JSON)")).match(/"(Node Type|Index Name)":"[^"]+"/g) ?? []).sort();

    const ours = made();
    const rows = await page(ours);
    if (rows.length !== 50 || !isDeepStrictEqual(rows, await page(byHand))) throw new Error("The filter and the hand-written query give different pages.");
    const time = await interleaved({ making: () => timed(made), ours: () => timed(() => page(ours)), byHand: () => timed(() => page(byHand)) }, 301, 300);
    const result = slower("A page of a million rows through the filter, against a hand-written WHERE", time.ours, time.byHand, 1.2, 1);
    const plan = isDeepStrictEqual(await steps(ours), await steps(byHand)) ? "the same plan" : "another plan";
    return [{ ...result, figures: `${result.figures}; ${plan}; making the filter took ${duration(time.making)}` }];
  } finally {
    await client.end();
  }
}
