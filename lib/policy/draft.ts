import { sameJson } from "../base/json";
import { attempt } from "../base/problem";
import { finish, type Work } from "../base/work";
import { normalPermission } from "../engine/permission";
import { referencesTo } from "./references";
import { kinds, type Change, type Kind, type Row, type Rows } from "./rows";
import type { Snapshot } from "./snapshot";

/** A string that doesn't parse is kept as it was typed, for linting to point into. */
function normalised<Member extends string, Grant extends Record<Member, string>>(row: Grant, member: Member): Grant {
  const normal = attempt(() => normalPermission(row[member]));
  return typeof normal !== "string" || normal === row[member] ? row : { ...row, [member]: normal };
}

/** Changes being gathered on top of a snapshot. Nothing is checked until the draft is reviewed. */
export class Draft {
  readonly base: Snapshot;
  /**
   * Set by a writer that states rows afresh, as a policy file does. Those rows are linted even if they haven't changed,
   * and a name that one of them lacks is unknown, where otherwise the removed thing would be in use.
   */
  restates: ((kind: Kind, row: Row) => boolean) | null = null;
  readonly #changes = new Map(kinds.map((kind) => [kind, new Map<string, Change>()]));
  #applied: Snapshot;
  #unapplied: Change[] = [];

  constructor(base: Snapshot) {
    this.base = this.#applied = base;
  }

  get<K extends Kind>(kind: K, id: string): Rows[K] | undefined {
    const change = this.#changes.get(kind)?.get(id);
    return change ? ((change.after as Rows[K] | null) ?? undefined) : this.base.get(kind, id);
  }

  isChanged(kind: Kind, id: string): boolean {
    return this.#changes.get(kind)?.has(id) ?? false;
  }

  put<K extends Kind>(kind: K, row: Rows[K]): void {
    const given: Row = row;
    this.#set(kind, row.id, "string" in given ? normalised(given, "string") : "permission" in given ? normalised(given, "permission") : row);
  }

  /** Removes a row, and leaves those that refer to it. */
  drop(kind: Kind, id: string): void {
    this.#set(kind, id, null);
  }

  /** Removes a row with what belongs to it: a role's permissions and assignments, an actor's shares, a resource's scopes and records. */
  remove(kind: Kind, id: string): void {
    const owned = referencesTo[kind].filter(({ cascades }) => cascades).map((reference) => [reference.kind, this.snapshot.where(reference.kind, reference.member, id)] as const);
    for (const [ownedKind, rows] of owned) for (const row of rows) this.drop(ownedKind, row.id);
    this.drop(kind, id);
  }

  /** The policy with the changes so far. It costs only those made since it was last read. */
  get snapshot(): Snapshot {
    return finish(this.settle());
  }

  *settle(): Work<Snapshot> {
    const unapplied = this.#unapplied.splice(0);
    if (unapplied.length > 0) this.#applied = yield* this.#applied.apply(unapplied);
    return this.#applied;
  }

  /** One for each row that differs from the base, each kind after those that it refers to. */
  changes(): Change[] {
    return ([] as Change[]).concat(...[...this.#changes.values()].map((ofKind) => Array.from(ofKind.values())));
  }

  #set(kind: Kind, id: string, row: Row | null): void {
    const before = this.base.get(kind, id) ?? null;
    const isSame = sameJson(before, row);
    const change = { kind, id, before, after: isSame ? before : row } as Change;
    const changes = this.#changes.get(kind);
    if (isSame && !changes?.delete(id)) return;
    if (!isSame) changes?.set(id, change);
    this.#unapplied.push(change);
  }
}
