import { isFields, own } from "../../base/json";
import { pointerTo } from "../../base/problem";
import type { Input } from "../../jsonapi/resource";
import type { Kind } from "../../policy/rows";

interface Origin {
  pointer: string;
  value?: unknown;
}

/** Where in the request each row was written, so that a finding about a row can point back at it. */
export class Origins {
  readonly #rows = new Map<string, { pointer: string; members: Map<string, Origin> }>();

  /** `from` is the input that set the row's members, or the pointer to whatever made or removed the whole row. */
  note(kind: Kind, id: string, from: Input | string): void {
    const pointer = typeof from === "string" ? from : from.pointer();
    const members = this.#rows.get(`${kind}/${id}`)?.members ?? new Map<string, Origin>();
    this.#rows.set(`${kind}/${id}`, { pointer, members });
    if (typeof from === "string") return;
    for (const [member, value] of Object.entries(from.values)) {
      if (from.pointer(member) !== pointer) members.set(member, { pointer: from.pointer(member), value });
    }
  }

  /** A finding about a row that the request didn't write is blamed on the request's only row, if it has just one. */
  pointerTo({ kind, id, member, path }: { kind?: unknown; id?: unknown; member?: unknown; path?: unknown }): string | undefined {
    const row = this.#rows.get(`${String(kind)}/${String(id)}`);
    if (!row) return this.#rows.size === 1 ? [...this.#rows.values()][0]?.pointer : undefined;
    const origin = row.members.get(String(member));
    return origin ? origin.pointer + pointerTo(stepsWithin(origin.value, Array.isArray(path) ? path : [])) : row.pointer;
  }
}

/** A pointer must lead to something that was sent, so a path stops where the value does. */
function stepsWithin(value: unknown, [step, ...rest]: readonly unknown[]): string[] {
  const name = String(step);
  const inner: unknown = Array.isArray(value) ? value[Number(step)] : isFields(value) && step !== undefined ? own(value, name) : undefined;
  return inner === undefined ? [] : [name, ...stepsWithin(inner, rest)];
}
