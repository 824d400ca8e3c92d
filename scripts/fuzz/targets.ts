import { limits } from "../../lib/base/limits";
import { conditionOf as queryCondition } from "../../lib/dequel/lower";
import { book, books, now } from "../../lib/dequel/testing/library";
import { normalPermission } from "../../lib/engine/permission";
import { bind } from "../../lib/expr/bind";
import { conditionOf } from "../../lib/expr/check";
import { toPrisma } from "../../lib/expr/prisma";
import { toSql } from "../../lib/expr/sql";
import { functionNames, keywords } from "../../lib/expr/syntax";
import type { Condition } from "../../lib/expr/tree";
import { resourceOf } from "../../lib/jsonapi/api";
import { readListQuery } from "../../lib/jsonapi/list-query";
import { readParameters } from "../../lib/jsonapi/parameters";
import { readSelection } from "../../lib/jsonapi/selection";
import { library } from "../../lib/jsonapi/testing/library";
import type { Target } from "./target";

const words = (text: string): string[] => text.split(" ");

/** Whatever parses goes on to be lowered, so that must not fail either. */
const lowered = (condition: Condition): unknown => [toSql(condition, { shape: book }), toPrisma(condition, book)];

const permission: Target = {
  name: "permission",
  limit: limits.permissionLength,
  samples: ["book:*:read:own", " !book:a%3Ab:update:?lent", "book:read", "*:*:@read:always:summary", "book:7:read*:"],
  pieces: words(": * ! ? @ %3A %2 %25 read book . / -"),
  run: normalPermission,
};

const scope: Target = {
  name: "scope",
  limit: limits.expressionLength,
  samples: [
    'author_id == actor.id and title in ["a", :b] or not (pages >= 10_000)',
    "expr(exists(author.books, not exists(reviews, stars < ^context(:least))))",
    'hour(added, "Europe/Oslo") >= 9 and added > ago(7, "day") and due <= "2027-03-04"',
    'subset(tags, actor.tags) or is_nil(shelf.row) or contains(title, "\\u00e9") or length(tenant()) > -1.5e3',
  ],
  pieces: [...words('( ) [ ] , . ^ : == != < >= actor title pages author.books. 1 e9 "a"'), ...keywords.map((word) => ` ${word} `), ...functionNames.map((name) => `${name}(`)],
  run: (input) => lowered(bind(conditionOf(input, book), { now, actorId: "ada", actor: { tags: ["a"] }, tenant: "acme", context: { least: 3 } })),
};

const dequel: Target = {
  name: "dequel",
  limit: limits.expressionLength,
  samples: [
    'title:*"a \\" b" or pages:10..50 -signed:yes',
    "author { books { due:>=@this-month } } && -(tags:[a, b] || shelf.row:!null)",
    "title:contains(a i, b) reviews.stars:between(1 5) added:<2027-03-04T09:30Z",
  ],
  pieces: [...words("( ) { } [ ] , . .. : - ! * ^ $ >= @ @today null title: author. author{ books{ one_of( 2027 && ||"), " or ", " and "],
  run: (input) => lowered(queryCondition(input, books, now)),
};

const query: Target = {
  name: "query",
  // The most that Node reads of a request's head.
  limit: 16_384,
  samples: ["sort=-title,pageCount&page[size]=5&page[number]=2", "include=author.books,tags&fields[books]=title,author", "filter=title:a&filter%5Btitle%5D=b&page[after]=abc"],
  pieces: words("& = [ ] , . - + %5B %00 %ED%A0%80 sort= include= filter fields page size books title author"),
  run(input) {
    const [parameters, resource] = [readParameters(input), resourceOf(library, "books")];
    const read = [readListQuery(library, resource, parameters), readSelection(library, [resource], parameters)];
    parameters.refuseRest();
    return read;
  },
};

export const targets = [permission, scope, dequel, query];
