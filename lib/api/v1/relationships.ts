import type { Members, ToMany } from "../../jsonapi/resource";
import { pairId, type Kind, type Rows } from "../../policy/rows";
import { editOf, policyOf, type Context } from "./context";

type Relationship = ToMany<Context, { id: string }>;

/** A view of an index, never a copy, so that counting a million members costs nothing. */
function view<Row>(rows: Iterable<Row>, size: number, idOf: (row: Row) => string, has: (id: string) => boolean): Members {
  return {
    size,
    has,
    *[Symbol.iterator]() {
      for (const row of rows) yield idOf(row);
    },
  };
}

/** The rows of `kind` whose `member` names this resource. They are changed through their own type. */
export function referring<K extends Kind>(type: string, kind: K, member: keyof Rows[K] & string): Relationship {
  return {
    many: type,
    inverse: member,
    members(owners, context) {
      const policy = policyOf(context);
      return owners.map((owner) => {
        const rows = policy.where(kind, member, owner.id);
        return view(rows.values(), rows.size, ({ id }) => id, (id) => policy.get(kind, id)?.[member] === owner.id);
      });
    },
  };
}

const pairs = { membership: ["actor", "group"], inheritance: ["role", "parent"] } as const;
type Pair = keyof typeof pairs;

/** One side of a many-to-many relationship. `side` is the member of the pair that names this resource. */
export function paired<K extends Pair>(type: string, inverse: string, kind: K, side: (typeof pairs)[K][number] & keyof Rows[K]): Relationship {
  const [first, second] = pairs[kind];
  const otherSide = (side === first ? second : first) as keyof Rows[K];
  const idOf = (owner: string, other: string): string => (side === first ? pairId(owner, other) : pairId(other, owner));
  return {
    many: type,
    inverse,
    members(owners, context) {
      const policy = policyOf(context);
      return owners.map((owner) => {
        const rows = policy.where(kind, side, owner.id);
        return view(rows.values(), rows.size, (row) => String(row[otherSide]), (other) => policy.get(kind, idOf(owner.id, other)) != null);
      });
    },
    change(owner, { added, removed, pointer }, context) {
      const { draft, origins } = editOf(context);
      for (const other of removed) draft.drop(kind, idOf(owner.id, other));
      for (const other of added) {
        const id = idOf(owner.id, other);
        origins.note(kind, id, pointer);
        draft.put(kind, { id, [side]: owner.id, [otherSide]: other } as unknown as Rows[K]);
      }
    },
  };
}
