import type { Snapshot } from "@/lib/policy/snapshot";

/** `start`, then whatever `next` leads to, nearest first. */
export function reachable(start: Iterable<string>, next: (role: string) => Iterable<string>): string[] {
  const found = new Set(start);
  for (const role of found) for (const other of next(role)) found.add(other);
  return [...found];
}

export const parentsOf = (snapshot: Snapshot, role: string): string[] => snapshot.where("inheritance", "role", role).map(({ parent }) => parent).sort();

export const heirsOf = (snapshot: Snapshot, role: string): string[] => snapshot.where("inheritance", "parent", role).map((row) => row.role).sort();

export const withAncestors = (snapshot: Snapshot, roles: Iterable<string>): string[] => reachable(roles, (role) => parentsOf(snapshot, role));

export const withDescendants = (snapshot: Snapshot, role: string): string[] => reachable([role], (each) => heirsOf(snapshot, each));
