import { didYouMean } from "../base/nearest";
import { SourceError } from "../base/problem";
import type { Attribute, Relation, Shape } from "./shape";
import { isRequestRoot, requestRoots, type Step, type SyntaxOf } from "./syntax";
import { field, type Field, type Input } from "./tree";

/** What the names in a scope can mean. */
export interface Names {
  /** The resource's shape. */
  root: Shape;
  /** The shape of the current row: inside `exists`, that of the related rows. */
  shape: Shape;
  /** The arguments that have a `fromPath`. */
  arguments: ReadonlyMap<string, Field | Input>;
}

/** The scope is sound, but names something that this resource lacks. */
class LackingError extends SourceError {}

export const isLacking = (error: SourceError): boolean => error.constructor === LackingError;

/** The scope names a relation whose own mistake is reported where it is declared. */
class FollowOnError extends SourceError {}

export const followsOn = (error: SourceError): boolean => error.constructor === FollowOnError;

export const hasMember = (shape: Shape, name: string): boolean => shape.attributes.has(name) || shape.relations.has(name);

/** Follows relations as far as the steps go. `attribute` is null if the last step is a relation. */
export function follow(start: Shape, steps: readonly Step[]): { via: Relation[]; attribute: Attribute | null } {
  const via: Relation[] = [];
  for (const [i, step] of steps.entries()) {
    const shape = via.at(-1)?.target ?? start;
    const [attribute, relation] = [shape.attributes.get(step.text), shape.relations.get(step.text)];
    if (relation) via.push(relation);
    else if (attribute && i === steps.length - 1) return { via, attribute };
    else if (attribute) throw new LackingError(`\`${step.text}\` is an attribute, so a path can't go through it.`, step);
    else if (shape.refused?.has(step.text)) throw new FollowOnError(`\`${step.text}\` can't be used until the relations of \`${shape.name}\` are put right.`, step);
    else {
      const hint = didYouMean(step.text, [...shape.attributes.keys(), ...shape.relations.keys(), ...(via.length === 0 ? requestRoots : [])]);
      throw new LackingError(`\`${shape.name}\` has no ${i < steps.length - 1 ? "relation" : "attribute"} \`${step.text}\`.`, step, hint);
    }
  }
  return { via, attribute: null };
}

/** The attribute at the end of a path of to-one relations. */
export function fieldAt(shape: Shape, steps: readonly [Step, ...Step[]]): Field {
  const { via, attribute } = follow(shape, steps);
  const span = { start: steps[0].start, end: (steps.at(-1) ?? steps[0]).end };
  const many = via.find((relation) => relation.many);
  if (many) throw new SourceError(`\`${many.name}\` holds many records, so it has no single value.`, span, `Use \`exists(${many.name}, …)\`.`);
  if (!attribute) throw new SourceError(`\`${via.at(-1)?.name}\` is a relation, not a value.`, span, "Name one of its attributes.");
  return field(attribute, via);
}

/** The steps of a path that starts at the record, or null if it starts at the request. */
export function recordSteps({ steps, pinned }: SyntaxOf<"path">, names: Names): [Step, ...Step[]] | null {
  const [first, second, ...rest] = steps;
  if (first.text === "record" && second) return [second, ...rest];
  if (!isRequestRoot(first.text)) return steps;
  const owner = [names.shape, names.root].find((shape) => hasMember(shape, first.text));
  if (pinned || !owner) return null;
  const requests = first.text === "tenant" ? "tenant()" : `^${first.text}.${second?.text ?? "x"}`;
  const hint = `Write \`record.${first.text}\` for the record's, or \`${requests}\` for the request's.`;
  throw new SourceError(`\`${first.text}\` is ambiguous, since \`${owner.name}\` has one of its own.`, first, hint);
}

export function operandAt(syntax: SyntaxOf<"path">, names: Names): Field | Input {
  const steps = recordSteps(syntax, names);
  if (steps) return fieldAt(names.shape, steps);
  const [source, ...path] = syntax.steps.map(({ text }) => text) as [Input["source"], ...string[]];
  if (source === "tenant" && path.length > 0) throw new SourceError("The tenant is a single value, with no attributes.", syntax);
  if (source !== "tenant" && path.length === 0) throw new SourceError(`\`${source}\` needs a name after it.`, syntax, `For example, \`${source}.id\`.`);
  const argument = source === "arg" ? names.arguments.get(path[0] ?? "") : undefined;
  if (argument && path.length > 1) throw new SourceError(`\`arg.${path[0]}\` is a single value, with no attributes.`, syntax);
  return argument ?? { kind: "input", source, path, type: null };
}
