import { expect, test } from "vitest";
import type { Fields } from "../base/json";
import { Problem } from "../base/problem";
import { compile } from "../expr/compile";
import { GrantSet, grantOf } from "./grant-set";
import { buildModel } from "./model";
import { queryCondition } from "./searchable";

const model = buildModel({
  resources: {
    person: {
      attributes: { name: "string", phone: "string", pay: "integer", boss_id: "string", team_id: "string" },
      relations: {
        boss: { kind: "belongs_to", resource: "person", foreignKey: "boss_id" },
        reviews: { kind: "has_many", resource: "review", foreignKey: "person_id" },
        home: { kind: "embeds_one", attributes: { city: "string" } },
      },
      scopes: { reports: "boss_id == actor.id", local: "team_id == actor.team" },
      fieldGroups: {
        card: { fields: ["name", "phone"], mask: { phone: "last4" } },
        staff: { inherits: ["card"], fields: ["pay", "boss_id", "home"] },
        nameless: { fields: ["id"], mask: { id: "redact" } },
      },
    },
    review: {
      attributes: { person_id: "string", author_id: "string", text: "string", stars: "integer" },
      relations: { person: { kind: "belongs_to", resource: "person" }, flags: { kind: "embeds_one", attributes: { open: "boolean" } } },
      arguments: { author: { fromPath: "author_id" } },
      scopes: { own: "arg.author == actor.id", open: "flags.open", outside: { external: true }, by_boss: "exists(person, boss_id == arg.author)" },
      fieldGroups: { score: { fields: ["stars"] }, prose: { fields: ["text"] }, subject: { fields: ["person_id"] } },
    },
  },
});

const people: Fields[] = [
  { id: "ann", name: "Ann", reviews: [{ author_id: "me", text: "good", stars: 5, flags: { open: true } }] },
  { id: "bob", name: "Bob", reviews: [{ author_id: "kim", text: "good", stars: 1, flags: {} }] },
  { id: "cy", name: "Cy", reviews: [] },
];

/** The people that a query matches, or why it is refused. */
function search(grants: string, query: string, action = "read") {
  const holdings = [{ grants: new GrantSet(grants.split(" ").map((string) => grantOf(string))), via: null, tenant: null, expired: false }];
  try {
    const condition = queryCondition(query, model, { refusal: null, holdings, actorId: "me", now: 0 }, model.resources.get("person")!.action(action)!);
    return people.filter((person) => compile(condition)(person)).map(({ id }) => id).join(" ");
  } catch (error) {
    if (!(error instanceof Problem) || error.status !== 400) throw error;
    return `refused: ${error.message}`;
  }
}

const [everyone, card] = ["person:*:read:always", "person:*:read:always:card"];

test.each([
  [card, "pay:>1", "`pay` is hidden"],
  [card, "-phone:^555", "`phone` is hidden or masked"],
  [card, "home.city:Oslo", "`home` is hidden"],
  [card, "boss:null", "`boss` rests on `boss_id`"],
  [`${card} person:*:read:reports:staff`, "pay:1", "`pay` is hidden"],
  [`${card} person:ann:read:`, "pay:1", "`pay` is hidden"],
  [`${card} person:*:read:local`, "pay:1", "`pay` is hidden"],
  [`${card} person:*:read:always:nameless`, "id:ann", "`id` is hidden or masked"],
  [`${everyone} review:*:read:always:subject`, "reviews { text:good }", "`text` is hidden"],
  [`${everyone} review:*:read:always:prose`, "reviews.text:good", "`reviews` rests on `person_id`"],
  [`${everyone} review:*:read:by_boss`, "reviews.text:good", "`fromPath` argument inside `exists`"],
  [everyone, "boss:a ".repeat(33), "at most 32 times"],
  [everyone, "nmae:a", "Did you mean `name`?"],
])("with %s, %s is refused", (grants, query, why) => expect(search(grants, query)).toContain(why));

test.each([
  [card, "name:Ann or team_id:x", "ann"],
  [`${card} person:*:read:always:staff`, "name:Ann or pay:1 or phone:1", "ann"],
  ["person:*:read:reports:card person:*:read:reports:staff", "name:Ann or pay:1", "ann"],
  ["person:ann:read::card person:*:read:reports !person:ann:read:", "name:Bob or pay:1", "bob"],
])("with %s, %s is accepted, since the fields show on every record that may be read", (grants, query, ids) => expect(search(grants, query)).toBe(ids));

test.each([
  ["review:*:read:always", "ann bob", "cy"],
  ["review:*:read:own", "ann", "bob cy"],
  ["review:*:read:open", "ann", "bob cy"],
  ["review:*:read:outside", "", "ann bob cy"],
  ["review:*:read:always !review:*:read:?outside", "", "ann bob cy"],
  ["review:*:update:always", "", "ann bob cy"],
])("with %s, a review that may not be read isn't there", (grants, found, others) => {
  const matching = (query: string) => search(`${everyone} ${grants}`, query);
  expect([matching("reviews.text:good"), matching("-reviews.text:good"), matching("reviews:null")]).toEqual([found, others, others]);
});

test("a search of what may be updated can use only what may be read there", () => {
  expect(search("person:*:update:always person:*:read:reports", "name:Ann", "update")).toContain("`name` is hidden");
  expect(search("person:*:update:reports person:*:read:reports", "name:Ann", "update")).toBe("ann");
  expect(search(`person:*:update:always ${card}`, "pay:1", "update")).toContain("`pay` is hidden");
});
