import type { JsonObject } from "../base/json";
import { Problem } from "../base/problem";
import { sizes } from "./api";
import type { TypedFault } from "./errors";
import { badParameter, quote } from "./faults";
import { cursorProfile } from "./media-type";
import type { Parameters } from "./parameters";
import type { Page, PageRequest } from "./resource";
import { withParameters } from "./urls";

type ProfileError = "max-size-exceeded" | "unsupported-sort" | "range-pagination-not-supported";

export function profileProblem(name: ProfileError, parameter: string, detail: string, meta?: JsonObject): Problem {
  const fault: TypedFault = { code: name.replaceAll("-", "_"), type: cursorProfile + name, detail, source: { parameter }, ...(meta && { meta }) };
  return new Problem(400, fault);
}

function readCount(parameters: Parameters, parameter: string): number | undefined {
  const text = parameters.take(parameter);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1) return Number(text);
  throw badParameter(parameter, `${parameter} must be a whole number from 1, not ${quote(text)}.`, "invalid_page");
}

/** The request's own parameters choose among the paginators. If they don't, the first is used. */
export function readPage(paginators: readonly PageRequest["kind"][], parameters: Parameters): PageRequest {
  const size = readCount(parameters, "page[size]") ?? sizes.defaultPage;
  if (size > sizes.maxPage) {
    throw profileProblem("max-size-exceeded", "page[size]", `A page holds at most ${sizes.maxPage} resources.`, { page: { maxSize: sizes.maxPage } });
  }
  const number = paginators.includes("number") ? readCount(parameters, "page[number]") : undefined;
  const [after = null, before = null] = paginators.includes("cursor") ? [parameters.take("page[after]"), parameters.take("page[before]")] : [];
  const hasCursor = after !== null || before !== null;

  if (after !== null && before !== null) {
    throw profileProblem("range-pagination-not-supported", "page[before]", "Give page[after] or page[before], not both.");
  }
  if (after === "" || before === "") throw badCursor(after === null ? "page[before]" : "page[after]");
  if (number !== undefined && hasCursor) throw badParameter("page[number]", "Give a page number or a cursor, not both.", "invalid_page");
  if (number !== undefined && !Number.isSafeInteger(number * size)) throw badParameter("page[number]", "page[number] is too large.", "invalid_page");
  if (number !== undefined || (paginators[0] === "number" && !hasCursor)) return { kind: "number", size, number: number ?? 1 };
  return { kind: "cursor", size, after, before };
}

export function badCursor(parameter: string): Problem {
  return badParameter(parameter, `${parameter} isn't a cursor of this list in this order. Take it from a page's links.`, "invalid_cursor");
}

/** The links to a page's neighbours, which keep the request's other parameters. */
export function pageLinks(url: string, parameters: Parameters, request: PageRequest, page: Omit<Page, "rows">): Record<string, string | null> {
  const to = (changes: Record<string, string>): string => withParameters(url, parameters.all, { "page[after]": null, "page[before]": null, ...changes });
  if (request.kind === "cursor") {
    return {
      first: to({}),
      prev: typeof page.prev === "string" ? to({ "page[before]": page.prev }) : null,
      next: typeof page.next === "string" ? to({ "page[after]": page.next }) : null,
    };
  }
  const last = page.total === undefined ? null : Math.max(1, Math.ceil(page.total / request.size));
  const numbered = (number: number): string => to({ "page[number]": String(number) });
  return {
    first: numbered(1),
    prev: request.number > 1 ? numbered(Math.min(request.number - 1, last ?? Infinity)) : null,
    next: (last === null ? typeof page.next === "string" : request.number < last) ? numbered(request.number + 1) : null,
    last: last === null ? null : numbered(last),
  };
}
