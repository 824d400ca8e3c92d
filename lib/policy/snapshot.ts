import type { Work } from "../base/work";
import { buildModel, type Model } from "../engine/model";
import { definitionOf } from "./definition";
import type { ReferringMember } from "./references";
import { kinds, modelKinds, type Kind, type Row, type Rows } from "./rows";
import { emptyTable, withRows, type Table } from "./table";

/** The part of a change that says how a row ends up. */
export interface Update {
  kind: Kind;
  id: string;
  after: Row | null;
}

const noRows: readonly Row[] = [];

/** The whole policy at one moment. It never changes: `apply` gives another, which shares everything that stayed the same. */
export class Snapshot {
  static readonly empty = new Snapshot(0, Object.fromEntries(kinds.map((kind) => [kind, emptyTable(kind)])) as Record<Kind, Table>, {});

  readonly revision: number;
  readonly #tables: Readonly<Record<Kind, Table>>;
  /** Shared between snapshots for as long as no domain or resource changes. */
  readonly #compiled: { model?: Model };

  private constructor(revision: number, tables: Record<Kind, Table>, compiled: { model?: Model }) {
    this.revision = revision;
    this.#tables = tables;
    this.#compiled = compiled;
  }

  get model(): Model {
    return (this.#compiled.model ??= buildModel(definitionOf(this)));
  }

  get<K extends Kind>(kind: K, id: string): Rows[K] | undefined {
    return this.#tables[kind].rows.get(id) as Rows[K] | undefined;
  }

  /** In no particular order. */
  all<K extends Kind>(kind: K): Iterable<Rows[K]> {
    return this.#tables[kind].rows.values() as Iterable<Rows[K]>;
  }

  count(kind: Kind): number {
    return this.#tables[kind].rows.size;
  }

  /** The rows whose `member` refers to `id`, in order of their own ids. It is one look-up. */
  where<K extends Kind>(kind: K, member: ReferringMember<K>, id: string): readonly Rows[K][] {
    return (this.#tables[kind].indexes.get(member)?.get(id) ?? noRows) as readonly Rows[K][];
  }

  /** Costs in proportion to the updates. A later update of a row wins over an earlier one. */
  *apply(updates: Iterable<Update>, revision = this.revision): Work<Snapshot> {
    const byKind = new Map<Kind, Update[]>();
    for (const update of updates) {
      if (!byKind.get(update.kind)?.push(update)) byKind.set(update.kind, [update]);
      yield;
    }
    const tables = { ...this.#tables };
    for (const [kind, ofKind] of byKind) tables[kind] = yield* withRows(tables[kind], ofKind);
    return new Snapshot(revision, tables, modelKinds.some((kind) => byKind.has(kind)) ? {} : this.#compiled);
  }
}
