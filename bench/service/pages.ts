import { request } from "@playwright/test";
import { signIn } from "../../e2e/testing/sign-in";
import { links } from "../../components/shell/links";
import { interleaved, timed } from "../measure";
import { slower, type Result } from "../result";
import type { Service } from "./servers";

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

/** Makes samplers of the time to the last byte of a page's HTML. */
async function visiting(server: Service): Promise<(pathOf: (subject: Subject) => string) => () => Promise<number>> {
  const [context, subject] = await Promise.all([request.newContext({ failOnStatusCode: true, maxRedirects: 0 }), subjectOn(server)]);
  await signIn(context, server.url);
  return (pathOf) => () => timed(async () => (await context.get(server.url + pathOf(subject))).dispose());
}

export async function measurePages(huge: Service, sample: Service): Promise<Result[]> {
  const [onHuge, onSample] = [await visiting(huge), await visiting(sample)];
  const results: Result[] = [];
  for (const [name, pathOf] of Object.entries(pages)) {
    const time = await interleaved({ huge: onHuge(pathOf), sample: onSample(pathOf) }, 21, 10);
    results.push(slower(`The ${name} at huge, against the sample`, time.huge, time.sample, 3, 1.5));
  }
  return results;
}
