import type { Relation } from "../../expr/shape";
import type { Condition } from "../../expr/tree";
import { operandsOf, sourcesOf } from "../../expr/walk";

// A scope's text names arguments and relations, and the model says what they stand for. So the same text can come to mean other records.

type Meaning = [name: string, sentence: string];

const pathOf = (steps: readonly { name: string }[]): string => steps.map(({ name }) => name).join(".");

function joinsIn(via: readonly Relation[]): Meaning[] {
  return via.flatMap((relation, i): Meaning[] => {
    const name = pathOf(via.slice(0, i + 1));
    return relation.kind === "join" ? [[name, `${name} joins ${relation.target.name}.${relation.to.name} to ${relation.from.name}`]] : [];
  });
}

function meaningsIn(condition: Condition, within: readonly Relation[] = []): Meaning[] {
  if ("parts" in condition) return condition.parts.flatMap((part) => meaningsIn(part, within));
  if ("part" in condition) return meaningsIn(condition.part, within);
  if (condition.kind === "exists") return [...joinsIn([...within, ...condition.via]), ...meaningsIn(condition.test, [...within, ...condition.via])];
  return ("left" in condition ? operandsOf(condition).flatMap(sourcesOf) : []).flatMap((source): Meaning[] => {
    if (source.kind !== "field") return [];
    const { via, attribute, argument } = source;
    return argument === undefined ? joinsIn([...within, ...via]) : [[`arg.${argument}`, `arg.${argument} is ${pathOf([...via, attribute])}`], ...joinsIn(via)];
  });
}

/** What each side means by the names that both use, where they differ. */
export function changedMeanings(before: readonly Condition[], after: readonly Condition[]): Set<string> {
  const [was = [], is = []] = [before, after].map((conditions) => conditions.flatMap((condition) => meaningsIn(condition)));
  function only(one: readonly Meaning[], other: readonly Meaning[]): string[] {
    const known = new Set(other.flat());
    return one.filter(([name, sentence]) => known.has(name) && !known.has(sentence)).map(([, sentence]) => sentence);
  }
  return new Set([...only(was, is), ...only(is, was)]);
}

/** Those of the changed meanings that a condition rests on. */
export function restsOn(condition: Condition, changed: ReadonlySet<string>): string[] {
  return changed.size === 0 ? [] : [...new Set(meaningsIn(condition).map(([, sentence]) => sentence))].filter((sentence) => changed.has(sentence));
}
