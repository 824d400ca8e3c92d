import { links } from "../../components/shell/links";
import { interleaved } from "../measure";
import { slower, type Result } from "../result";
import type { Service } from "./servers";
import { visitor } from "./visit";

interface Subject {
  actor: string;
  resource: string;
}

const pages: Record<string, (subject: Subject) => string> = {
  "actors table": () => links.actors,
  "shares table": () => links.shares,
  matrix: ({ actor }) => links.actor(actor),
  "explain page": ({ actor, resource }) => links.explain({ actor, resource, action: "read" }),
};

/** An actor who can read something. */
async function subjectOn({ api }: Service): Promise<Subject> {
  const resource = Object.keys((await api.ok("GET", "/api/resolver/model")).resources)[0] ?? "";
  return { actor: (await api.ask("who-can", { resource, action: "read", limit: 1 })).actors[0].id, resource };
}

export async function measurePages(huge: Service, sample: Service): Promise<Result[]> {
  const [onHuge, onSample, inHuge, inSample] = await Promise.all([visitor(huge.url), visitor(sample.url), subjectOn(huge), subjectOn(sample)]);
  const results: Result[] = [];
  for (const [name, pathOf] of Object.entries(pages)) {
    const time = await interleaved({ huge: onHuge(pathOf(inHuge)), sample: onSample(pathOf(inSample)) }, 21, 10);
    results.push(slower(`The ${name} at huge, against the sample`, time.huge, time.sample, 3, 1.5));
  }
  return results;
}
