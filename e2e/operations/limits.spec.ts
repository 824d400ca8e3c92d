import { annReads, expect, readerPolicy, test } from "../testing/processes";
import { newDatabase } from "../testing/server";
import { upload } from "../testing/upload";

const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
const aliases = Array.from({ length: 30 }, (_, i) => `      a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}, *a${i}]`).join("\n");
const withScope = (where: string) => ({ version: 1, resources: { post: { attributes: { n: "integer" }, scopes: { big: where } } } });
const millions = Array(3_000_000).fill({});
const yaml = { "content-type": "application/yaml" };
const check = "/api/resolver/check";

const excesses: [name: string, named: RegExp, method: string, path: string, body?: unknown, headers?: Record<string, string>][] = [
  ["JSON nesting", /64/, "POST", check, `{"context":{"a":${nested(4_000_000)}}}`],
  ["nesting in a policy", /64/, "PUT", "/api/policy", `{"version":1,"actors":{"ann":{"attributes":{"a":${nested(4_000_000)}}}}}`],
  ["nesting in a JSON:API document", /64/, "POST", "/api/v1/actors", `{"data":${nested(4_000_000)}}`],
  ["nesting in an AuthZEN request", /64/, "POST", "/access/v1/evaluation", `{"context":${nested(4_000_000)}}`],
  ["YAML nesting", /64/, "PUT", "/api/policy", `version: 1\nactors: ${nested(2_000_000)}`, yaml],
  ["YAML block nesting", /64/, "PUT", "/api/policy", `version: 1\nactors:\n${"- ".repeat(2_000_000)}x`, yaml],
  ["YAML aliases", /alias/i, "PUT", "/api/policy", `version: 1\nactors:\n  ann:\n    attributes:\n      a0: &a0 [x]\n${aliases}`, yaml],
  ["a scope's length", /10,?000/, "PUT", "/api/policy", withScope("n == 1 or ".repeat(100_000) + "true")],
  ["a scope's nesting", /64/, "PUT", "/api/policy", withScope(`${"(".repeat(4000)}true${")".repeat(4000)}`)],
  ["a query's length", /10,?000/, "POST", "/api/resolver/filter", { ...annReads, query: "id:a ".repeat(100_000) }],
  ["a permission's length", /1,?000/, "PUT", "/api/policy", { version: 1, roles: { r: { permissions: [`post:${"x".repeat(1_000_000)}:read:`] } } }],
  ["include depth", /4/, "GET", "/api/v1/roles?include=inherits.inherits.inherits.inherits.inherits"],
  ["checks", /5,?000/, "POST", "/api/resolver/check-many", { ...annReads, checks: millions }],
  ["records", /5,?000/, "POST", "/api/resolver/redact", { ...annReads, records: millions }],
  ["evaluations", /5,?000/, "POST", "/access/v1/evaluations", { evaluations: millions }],
  [
    "operations",
    /5,?000/,
    "POST",
    "/api/v1/operations",
    { "atomic:operations": millions },
    { "content-type": 'application/vnd.api+json; ext="https://jsonapi.org/ext/atomic"' },
  ],
  ["NUL", /NUL|control/i, "PUT", "/api/policy", { version: 1, roles: { r: { description: "a\0b" } } }],
  ["a lone surrogate", /surrogate/i, "PUT", "/api/policy", { version: 1, roles: { r: { description: "a\ud800b" } } }],
];

test("under a 256 MB heap, each limit is refused by name, and the server carries on", async ({ run }) => {
  const { api, url } = await run.serve({ DATABASE_URL: await newDatabase(), NODE_OPTIONS: "--max-old-space-size=256" });
  await api.load(readerPolicy(true));

  for (const [name, named, ...request] of excesses) {
    await test.step(name, async () => {
      const { status, body } = await api.send(...request);
      expect.soft([400, 413, 422], name).toContain(status);
      expect.soft(body.errors?.map(({ detail }) => detail).join() ?? JSON.stringify(body), name).toMatch(named);
    });
  }

  await test.step("bodies with no end, several at once", async () => {
    const floods = [upload(`${url}/api/policy`, "PUT", 2000), ...Array.from({ length: 8 }, () => upload(url + check, "POST", 2000))];
    for (const { status, sent } of await Promise.all(floods)) expect([status, sent < 2000]).toEqual([413, true]);
  });
  expect(await api.ask("check", annReads)).toMatchObject({ allowed: true, revision: 1 });

  await test.step("a chain of 10,000 roles", async () => {
    const chain = Array.from({ length: 10_000 }, (_, i) => [`r${i}`, { inherits: [i === 0 ? "reader" : `r${i - 1}`] }]);
    const { resources, roles } = readerPolicy(true);
    await api.load({ resources, roles: { ...roles, ...Object.fromEntries(chain) }, actors: { ann: { roles: ["r9999"] } } });
    expect(await api.ask("explain", annReads)).toMatchObject({ allowed: true, revision: 2 });
  });
});
