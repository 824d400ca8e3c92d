import type { Question } from "../../engine/question";
import type { Snapshot } from "../../policy/snapshot";
import type { Asking, GivenActor } from "../../policy/subject";
import type { Evaluation } from "./requests";

// AuthZEN's entities, in the terms of the resolver.

export const actorOf = ({ id, properties }: Evaluation["subject"]): string | GivenActor => (properties ? { id, attributes: properties } : id);

export const recordOf = ({ type, id, properties }: Evaluation["resource"]): Omit<Question, "action"> => ({ resource: type, id, record: properties ?? undefined });

export function settingOf({ action, context }: Partial<Pick<Evaluation, "action" | "context">>): Omit<Asking, "actor"> {
  return { tenant: context?.tenant as string | null | undefined, context: context ?? undefined, arguments: action?.properties ?? undefined };
}

/** The id is that of a stored actor of another type. */
export const isOfOtherType = (snapshot: Snapshot, { type, id }: Evaluation["subject"]): boolean => (snapshot.get("actor", id)?.type ?? type) !== type;
