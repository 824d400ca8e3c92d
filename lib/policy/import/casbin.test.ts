import { newEnforcer, newModelFromString, StringAdapter } from "casbin";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../ask";
import { imported, refusals } from "../file/testing/files";
import { Snapshot } from "../snapshot";

const [users, roles, objects, actions] = [["ann", "007"], ["clerk", "lead", "chief"], ["ledger", "vault"], ["read", "sign"]];
const any = (names: string[]) => fc.constantFrom(...names);

function modelWith(hasDomains: boolean) {
  const [field, role, match] = hasDomains ? ["dom, ", ", _", ", r.dom) && r.dom == p.dom"] : ["", "", ")"];
  return newModelFromString(`[request_definition]
r = sub, ${field}obj, act
[policy_definition]
p = sub, ${field}obj, act, eft
[role_definition]
g = _, _${role}
[policy_effect]
e = some(where (p.eft == allow)) && !some(where (p.eft == deny))
[matchers]
m = g(r.sub, p.sub${match} && r.obj == p.obj && r.act == p.act`);
}

test.each([[[]], [["north", "south"]]])("an imported policy decides as Casbin does, with the domains %j", async (domains: string[]) => {
  const domain = domains.length > 0 ? [any(domains)] : [];
  const grant = fc.tuple(any(["p"]), any([...users, ...roles]), ...domain, any(objects), any(actions), any(["allow", "allow", "deny"]));
  const link = fc.tuple(any(["g"]), any([...users, ...users, "chief, clerk", "chief, lead", "lead, clerk"]).chain((member) => (member.includes(",") ? fc.constant(member) : any(roles).map((role) => `${member}, ${role}`))), ...domain);
  const answers = new Set<boolean>();
  await fc.assert(fc.asyncProperty(fc.array(grant, { minLength: 3 }), fc.array(link, { minLength: 1 }), async (grants, links) => {
    const text = [...grants, ...links].map((rule) => rule.join(", ")).join("\n");
    const [casbin, { after }] = [await newEnforcer(modelWith(domains.length > 0), new StringAdapter(text)), await imported(Snapshot.empty, text)];
    for (const actor of users) for (const tenant of domains.length > 0 ? domains : [null]) for (const resource of objects) for (const action of actions) {
      const { allowed } = check(after, { actor, tenant, resource, action }, 0);
      expect(allowed, `${actor} ${tenant} ${resource} ${action}`).toBe(casbin.enforceSync(actor, ...(tenant ? [tenant] : []), resource, action));
      answers.add(allowed);
    }
  }), { seed: 8, numRuns: 40 });
  expect(answers.size).toBe(2);
});

test("what has no equivalent is refused by line, and a misspelt deny never becomes an allow", async () => {
  const text = "# a comment\np, ann, ledger, read\np, ann, /files/*, read\ng2, a, b\np, ann, ledger, read, denny";
  const faults = await refusals(() => imported(Snapshot.empty, text));
  expect(faults).toEqual([expect.stringMatching(/^3 .*Patterns/), expect.stringMatching(/^4 .*`g2`/), expect.stringMatching(/^5 .*different fields/)]);
});
