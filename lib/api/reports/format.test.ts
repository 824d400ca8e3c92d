import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { encode, type Format } from "./format";

async function textOf(format: Format, ...pages: { cell: unknown }[][]) {
  let text = "";
  for await (const part of encode({ at: 0, columns: ["cell"], pages: (async function* () { yield* pages; })() }, format)) text += part;
  return text;
}

const cellsOf = async (cells: unknown[]) => parse(await textOf("csv", cells.map((cell) => ({ cell }))), { bom: true }).slice(1).flat();

test("a cell that starts like a formula stays text", async () => {
  const formulas = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r1", "  =1", "\u200b=1", "＝1"];
  expect(await cellsOf(formulas)).toEqual(formulas.map((text) => `'${text}`));
});

test("other cells come back unchanged", async () => {
  const texts = ['say "hi", twice', "two\nlines", "a=1", "Zoë 語", "!post:*:read:all"];
  expect(await cellsOf([...texts, -3, false, { a: [1] }])).toEqual([...texts, "-3", "false", '{"a":[1]}']);
});

test("text is quoted, so that a semicolon can't start a cell of its own", async () => {
  expect(await textOf("csv", [{ cell: "a;=1+1" }])).toBe('\ufeff"cell"\r\n"a;=1+1"\r\n');
});

test("JSON is one array, however the rows were paged", async () => {
  expect(JSON.parse(await textOf("json", [], [{ cell: "=1" }], [], [{ cell: undefined }, { cell: { a: 1 } }]))).toEqual([{ cell: "=1" }, { cell: null }, { cell: { a: 1 } }]);
  expect(JSON.parse(await textOf("json"))).toEqual([]);
});
