import type { Members, ToMany } from "../../jsonapi/resource";
import { targetOf, type ReferringMember } from "../../policy/references";
import { pairId, type Kind, type Rows } from "../../policy/rows";
import { editOf, policyOf, type Context } from "./context";

type Relationship = ToMany<Context, { id: string }>;

/** A view of an index, never a copy, so that counting a million members costs nothing. Asking about one doesn't even read it. */
function view<Row>(read: () => readonly Row[], idOf: (row: Row) => string, has: (id: string) => boolean): Members {
  let rows: readonly Row[] | undefined;
  return {
    has,
    get size() {
      return (rows ??= read()).length;
    },
    get version() {
      return (rows ??= read());
    },
    *[Symbol.iterator]() {
      for (const row of (rows ??= read())) yield idOf(row);
    },
  };
}

/** The rows of `kind` whose `member` names this resource. They are changed through their own type. */
export function referring<K extends Kind>(type: string, kind: K, member: ReferringMember<K>): Relationship {
  return {
    many: type,
    inverse: member,
    members(owners, context) {
      const policy = policyOf(context);
      function targetOfRow(id: string): string | null {
        const row = policy.get(kind, id);
        return row ? targetOf(row, member) : null;
      }
      return owners.map((owner) => view(() => policy.where(kind, member, owner.id), ({ id }) => id, (id) => targetOfRow(id) === owner.id));
    },
  };
}

const pairs = { membership: ["actor", "group"], inheritance: ["role", "parent"] } as const;

/** One side of a many-to-many relationship. `side` is the member of the pair that names this resource. */
export function paired<K extends keyof typeof pairs>(type: string, inverse: string, kind: K, side: ReferringMember<K>): Relationship {
  const [first, second] = pairs[kind];
  const otherSide = side === first ? second : first;
  const idOf = (owner: string, other: string): string => (side === first ? pairId(owner, other) : pairId(other, owner));
  return {
    many: type,
    inverse,
    members(owners, context) {
      const policy = policyOf(context);
      return owners.map(({ id }) => view(() => policy.where(kind, side, id), (row) => targetOf(row, otherSide) ?? "", (other) => policy.get(kind, idOf(id, other)) !== undefined));
    },
    change(owner, { added, removed, pointer }, context) {
      const edit = editOf(context);
      for (const other of removed) edit.remove(kind, idOf(owner.id, other));
      for (const other of added) edit.put(kind, { id: idOf(owner.id, other), [side]: owner.id, [otherSide]: other } as unknown as Rows[K], pointer);
    },
  };
}
