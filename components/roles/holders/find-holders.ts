import type { Work } from "@/lib/base/work";
import type { ActorRow, AssignmentRow } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import { byId } from "@/lib/policy/table";

const counts = ({ expiresAt }: AssignmentRow, now: number): boolean => expiresAt === null || Date.parse(expiresAt) > now;

/** The actors that have any of `roles`, themselves or through a group. */
export function* holdersOf(snapshot: Snapshot, roles: readonly string[], now: number): Work<ActorRow[]> {
  const [actors, groups] = [new Set<string>(), new Set<string>()];
  for (const role of roles) {
    for (const assignment of snapshot.where("assignment", "role", role)) {
      if (counts(assignment, now)) (assignment.actor === null ? groups : actors).add(assignment.actor ?? assignment.group ?? "");
      yield;
    }
  }
  for (const group of groups) for (const { actor } of snapshot.where("membership", "group", group)) yield void actors.add(actor);
  return [...actors].flatMap((id) => snapshot.get("actor", id) ?? []).sort(byId);
}

/** The assignments by which an actor has any of `roles`. */
export function waysOf(snapshot: Snapshot, actor: string, roles: readonly string[], now: number): AssignmentRow[] {
  const ofGroups = snapshot.where("membership", "actor", actor).flatMap(({ group }) => snapshot.where("assignment", "group", group));
  return [...snapshot.where("assignment", "actor", actor), ...ofGroups].filter((assignment) => roles.includes(assignment.role) && counts(assignment, now));
}
