import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { loadPolicyText } from "../policy/file/load";
import { dispatch } from "./dispatch";
import type { Runtime } from "./runtime";
import { adminKey, testRuntime } from "./testing/runtime";

const pages = fs.readdirSync("docs").filter((name) => name.endsWith(".md"));
const examples = pages.flatMap((page) => [...fs.readFileSync(`docs/${page}`, "utf8").matchAll(/^```sh\n(curl [^]*?)```/gm)].map(([, line]) => ({ page, line })));

let runtime: Runtime;
beforeAll(async () => {
  runtime = await testRuntime();
  await runtime.store.commit({ author: "a test" }, (draft) => loadPolicyText(draft, fs.readFileSync("prisma/sample-company.yaml", "utf8")));
});

function requestOf(line: string) {
  const headers = new Map([...line.matchAll(/-H (["'])([\w-]+): (.*?)\1/g)].map(([, , name, value]) => [name.toLowerCase(), value.replace("$GRANTBOOK_KEY", adminKey)]));
  const body = /-d '([^']*)'/.exec(line)?.[1];
  return {
    method: body === undefined ? "GET" : "POST",
    path: /"\$GRANTBOOK_URL([^"]*)"/.exec(line)[1],
    query: new URLSearchParams(/--data-urlencode '([^']*)'/.exec(line)?.[1]).toString(),
    header: (name: string) => headers.get(name),
    bytes: async () => Buffer.from(body ?? ""),
  };
}

test.each(examples)("a curl line in $page works on the sample company", async ({ line }) => {
  const { status, body } = await dispatch(runtime, requestOf(line));
  expect(status, String(body)).toBeOneOf([200, 201]);
  const { allowed, decision, actors, data } = JSON.parse(String(body));
  expect(allowed ?? decision ?? actors ?? data).not.toBeOneOf([false, []]);
});
