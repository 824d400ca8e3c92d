import { interleaved, timed } from "../measure";
import { slower, type Result } from "../result";
import type { Service } from "./servers";

/** From sending the write to a check that it has made true. Each write is for another actor, who had no such access. */
function saving({ api }: Service, kind: "shares" | "assignments"): () => Promise<number> {
  let count = 0;
  return async () => {
    const actor = `actor${count++}`;
    const holder = { data: { type: "actors", id: actor } };
    const [resource, members] = kind === "shares"
      ? ["data8", { attributes: { permission: "data8:new:read:" }, relationships: { holder } }]
      : ["data9", { relationships: { holder, role: { data: { type: "roles", id: "role90" } } } }];
    const isAllowed = async (): Promise<boolean> => (await api.ask("check", { actor, resource, action: "read", id: "new" })).allowed;
    if (await isAllowed()) throw new Error("The access was there before it was given.");
    return timed(async () => {
      await api.ok("POST", `/api/v1/${kind}`, { data: { type: kind, ...members } });
      if (!(await isAllowed())) throw new Error("A saved write wasn't in force.");
    });
  };
}

export async function measureWrites(huge: Service, small: Service): Promise<Result[]> {
  const results: Result[] = [];
  for (const [kind, name] of [["shares", "share"], ["assignments", "assignment"]] as const) {
    const time = await interleaved({ huge: saving(huge, kind), small: saving(small, kind) }, 61, 30);
    results.push(slower(`One ${name}, saved and in force, at huge against small`, time.huge, time.small, 3, 1));
  }
  return results;
}
