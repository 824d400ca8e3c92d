import type { Input } from "../../jsonapi/resource";
import type { Draft } from "../../policy/draft";
import { referencesFrom, targetOf, type ReferringMember } from "../../policy/references";
import type { Kind, Rows } from "../../policy/rows";
import type { Origins } from "./origins";

const shortList = 1_000;

/** One request's changes to the policy. It reads like a snapshot that has them. */
export class Edit {
  readonly draft: Draft;
  readonly #origins: Origins;
  /** The ids of the rows that were put, by what they refer to. */
  readonly #referring = new Map<string, string[]>();

  constructor(draft: Draft, origins: Origins) {
    this.draft = draft;
    this.#origins = origins;
  }

  get<K extends Kind>(kind: K, id: string): Rows[K] | undefined {
    return this.draft.get(kind, id);
  }

  /** Settling the draft copies every list that it touches, which 5,000 operations on a huge group's members can't each afford. */
  where<K extends Kind>(kind: K, member: ReferringMember<K>, id: string): readonly Rows[K][] {
    const stored = this.draft.base.where(kind, member, id);
    if (stored.length > shortList) return this.draft.snapshot.where(kind, member, id);
    const ids = new Set([...stored.map((row) => row.id), ...(this.#referring.get(`${kind}/${member}/${id}`) ?? [])]);
    return [...ids].flatMap((each) => this.get(kind, each) ?? []).filter((row) => targetOf(row, member) === id);
  }

  /** `from` is the part of the request that asked for it. */
  put<K extends Kind>(kind: K, row: Rows[K], from?: Input | string): Rows[K] {
    if (from !== undefined) this.#origins.note(kind, row.id, from);
    this.draft.put(kind, row);
    for (const { member } of referencesFrom[kind]) {
      const target = targetOf(row, member);
      const key = `${kind}/${member}/${target}`;
      if (target !== null && !this.#referring.get(key)?.push(row.id)) this.#referring.set(key, [row.id]);
    }
    return row;
  }

  remove(kind: Kind, id: string, pointer: string | null = null): void {
    if (pointer !== null) this.#origins.note(kind, id, pointer);
    this.draft.remove(kind, id);
  }
}
