import { expect, test } from "vitest";
import { changing, removing } from "./edits";
import { merge } from "./merge";

const ada = { id: "ada", name: "Ada", type: "user", disabled: false, attributes: { region: "north", limit: 5 } };
const undecided = new Map();

test("changes to different attributes are both kept", () => {
  const theirs = { ...ada, disabled: true, attributes: { region: "north" } };
  const { edit, clashes } = merge({ edit: changing("actor", ada, { attributes: { region: "south", limit: 5 } }), theirs }, undecided);
  expect(clashes).toEqual([]);
  expect(edit).toMatchObject({ before: theirs });
  expect(edit.after).toEqual({ ...ada, disabled: true, attributes: { region: "south" } });
});

test("a value that both changed stays as saved until the admin chooses", () => {
  const conflict = { edit: changing("actor", ada, { name: "Mine", disabled: true }), theirs: { ...ada, name: "Theirs" } };
  const { edit, clashes } = merge(conflict, undecided);
  expect(clashes).toMatchObject([{ path: ["name"], mine: "Mine", theirs: "Theirs" }]);
  expect(edit.after).toMatchObject({ name: "Theirs", disabled: true });
  expect(merge(conflict, new Map([[clashes[0]!.key, "mine"]])).edit.after).toMatchObject({ name: "Mine", disabled: true });
});

test("deleting what another admin changed is a clash over the whole row", () => {
  expect(merge({ edit: removing("actor", ada), theirs: { ...ada, name: "Theirs" } }, undecided).clashes).toMatchObject([{ path: [], mine: null }]);
});
