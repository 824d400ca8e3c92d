import type { Suggestion, Suggestions } from "@/components/ui/code-editor-types";
import { hasMember } from "@/lib/expr/paths";
import type { Shape } from "@/lib/expr/shape";
import { isRequestRoot } from "@/lib/expr/syntax";
import { isName } from "@/lib/expr/tokens";

export interface ScopeWords {
  /** One resource's, or those of all the resources in a domain. */
  shapes: readonly Shape[];
  actorAttributes: readonly string[];
  arguments: readonly string[];
}

const functions = Object.entries({
  exists: "some related record passes a test",
  is_nil: "is null",
  contains: "text holds other text",
  starts_with: "text begins with",
  ends_with: "text ends with",
  length: "of text or a list",
  subset: "every member is in another list",
  overlaps: "two lists share a member",
  ago: 'as in ago(7, "day")',
  date: "a datetime’s date",
  hour: "0 to 23",
  weekday: "1 is Monday",
}).map(([label, detail]): Suggestion => ({ label, detail, apply: `${label}(`, continues: true, last: true }));

const constants = ["now()", "today()", "true", "false"].map((label): Suggestion => ({ label, last: true }));
const spaced = (label: string): Suggestion => ({ label, apply: `${label} `, continues: true });
const operators = ["==", "!=", "in", "not in", "<", "<=", ">", ">=", "and", "or"].map(spaced);
const root = (label: string, detail: string): Suggestion => ({ label, detail, apply: `${label}.`, continues: true });

const word = String.raw`[\p{L}\p{M}\p{N}_]`;
const pathAtEnd = new RegExp(String.raw`(\^?)((?:${word}+\.)*)(${word}*)$`, "u");
const bracket = new RegExp(String.raw`\bexists\s*\(\s*((?:${word}|\.)+)\s*,|[()]`, "gu");
const valueAtEnd = new RegExp(String.raw`(?:[")\]]|${word})\s+$`, "u");

const along = (shapes: readonly Shape[], steps: readonly string[]): readonly Shape[] =>
  (steps[0] === "record" ? steps.slice(1) : steps).reduce((at, step) => at.flatMap((shape) => shape.relations.get(step)?.target ?? []), shapes);

/** The kinds of record that a bare name belongs to at the end of the text: inside `exists`, the related ones. */
function shapesAt(code: string, shapes: readonly Shape[]): readonly Shape[] {
  const open: (string | undefined)[] = [];
  for (const [token, path] of code.matchAll(bracket)) {
    if (token === ")") open.pop();
    else open.push(path);
  }
  return open.reduce((at, path) => (path ? along(at, path.split(".")) : at), shapes);
}

function membersOf(shapes: readonly Shape[], onlyRelations: boolean, bare: boolean): Suggestion[] {
  const members = shapes.flatMap(({ attributes, relations }): Suggestion[] => [
    ...(onlyRelations ? [] : [...attributes.values()].map(({ name, type }) => ({ label: name, detail: type }))),
    ...[...relations.values()].map(({ name, many, target }): Suggestion => {
      if (onlyRelations) return { label: name, detail: target.name };
      return many ? { label: name, detail: `many ${target.name}`, ...(bare && { apply: `exists(${name}, `, continues: true }) } : root(name, target.name);
    }),
  ]);
  const pinned = members.map((member) => (bare && isRequestRoot(member.label) ? { ...member, label: `record.${member.label}`, apply: undefined, continues: false } : member));
  return [...new Map(pinned.filter(({ label }) => label.split(".").every(isName)).map((member) => [member.label, member])).values()];
}

export function completeScope(text: string, offset: number, words: ScopeWords): Suggestions | null {
  const code = text.slice(0, offset).replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, (string) => `${" ".repeat(string.length - 1)}\0`);
  if (/["']/.test(code)) return null;
  const [whole = "", caret, path = "", partial = ""] = pathAtEnd.exec(code) ?? [];
  const before = code.slice(0, code.length - whole.length).replaceAll("\0", '"');
  if (/^\d/.test(path + partial) || (whole === "" && /[")\]=<>!]$/.test(before))) return null;
  const from = offset - partial.length;
  const steps = path.split(".").slice(0, -1);
  const shapes = shapesAt(before, words.shapes);
  const named = (names: readonly string[]): Suggestions => ({ from, options: [...new Set(names)].filter(isName).map((label) => ({ label })) });

  if (path === "actor.") return named(["id", ...words.actorAttributes]);
  if (path === "arg.") return named(words.arguments);
  const wantsRelation = /\bexists\s*\(\s*$/.test(before);
  if (steps.length > 0 || wantsRelation) return { from, options: membersOf(along(shapes, steps), wantsRelation, false) };
  if (valueAtEnd.test(before) && !/(?:^|[\s()])(?:and|or|not|in)\s+$/.test(before)) return { from, options: operators };

  const request = [root("actor", "who is asking"), { label: "tenant", detail: "the request’s tenant" }, root("context", "sent with the request"), root("arg", "an argument")];
  if (caret) return { from, options: request };
  const unambiguous = request.map((each) => ([...shapes, ...words.shapes].some((shape) => hasMember(shape, each.label)) ? { ...each, apply: each.label === "tenant" ? "tenant()" : `^${each.label}.` } : each));
  return { from, options: [...membersOf(shapes, false, true), ...unambiguous, ...functions, ...constants, { ...spaced("not"), last: true }] };
}
