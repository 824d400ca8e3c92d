import { expect, test } from "vitest";
import { complete } from "./complete";
import { books } from "./testing/library";

/** The texts that accepting each completion gives; `¦` is the caret. */
function results(marked: string) {
  const source = marked.replace("¦", "");
  return complete(source, marked.indexOf("¦"), books).map(({ text, closing, span }) => `${source.slice(0, span.start)}${text}¦${closing}${source.slice(span.end)}`);
}

test.each([
  ["p¦", ["pages:¦", "price:¦"]],
  ["-TI¦", ["-title:¦"]],
  ["rev¦", ["reviews.¦", "reviews { ¦ }"]],
  ["author.b¦", ["author.born:¦", "author.books.¦"]],
  ["reviews { st¦ }", ["reviews { stars:¦ }"]],
  ["-reviews { stars:5 } (ti¦", ["-reviews { stars:5 } (title:¦"]],
  ['title:"a { b" pa¦', ['title:"a { b" pages:¦']],
  ["title:[a, b] o¦", ["title:[a, b] or ¦"]],
  ["pa¦ges:5", ["pages:¦5"]],
  ["signed:¦", ["signed:true¦", "signed:false¦"]],
  ["author { born:>=@to¦", ["author { born:>=@today¦", "author { born:>=@tomorrow¦"]],
  ["due:[2024, @y¦]", ["due:[2024, @yesterday¦]"]],
  ["title:con¦", ["title:contains(¦ i)"]],
  ["signed:true¦", []],
  ['title:"pa¦', []],
  ["title:*pa¦", []],
  ["nothing.¦", []],
])("completes %s", (marked, expected) => expect(results(marked)).toEqual(expected));

test("offers every name in an empty box", () => expect(results("¦")).toHaveLength(books.names.length));
