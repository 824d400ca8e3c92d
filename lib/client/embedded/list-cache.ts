interface Leaf<Value> {
  at: null;
  list: readonly unknown[];
  /** The caller's own array, if it can never change. */
  frozen: readonly unknown[] | null;
  value: Value;
}

/** The lists below it differ in their item at this index. */
interface Fork<Value> {
  at: number;
  branches: Map<unknown, Leaf<Value> | Fork<Value>>;
}

/** The first index at which two lists of one length differ, or -1. */
function difference(a: readonly unknown[], b: readonly unknown[]): number {
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return i;
  return -1;
}

/**
 * A cache keyed by the contents of a list, without hashing them. The few items that tell the known lists apart lead to one candidate,
 * which is then compared whole. It starts afresh when it holds `limit` items.
 */
export class ListCache<Value> {
  readonly #limit: number;
  readonly #byLength: Fork<Value>["branches"] = new Map();
  #size = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get(list: readonly unknown[]): Value | undefined {
    let node = this.#byLength.get(list.length);
    while (node && node.at !== null) node = node.branches.get(list[node.at]);
    if (!node || node.frozen === list) return node?.value;
    // Once V8 has seen a frozen array in the comparison's loop, it runs it three times slower for every array.
    return difference(node.list, Object.isFrozen(list) ? [...list] : list) < 0 ? node.value : undefined;
  }

  set(list: readonly unknown[], value: Value): Value {
    const weight = list.length + 50;
    if ((this.#size += weight) > this.#limit) {
      this.#byLength.clear();
      this.#size = weight;
    }
    const leaf: Leaf<Value> = { at: null, list: [...list], frozen: Object.isFrozen(list) ? list : null, value };
    let [branches, key]: [Fork<Value>["branches"], unknown] = [this.#byLength, list.length];
    let node = branches.get(key);
    for (; node && node.at !== null; node = branches.get(key)) [branches, key] = [node.branches, list[node.at]];
    const at = node ? difference(node.list, leaf.list) : -1;
    branches.set(key, node && at >= 0 ? { at, branches: new Map([[node.list[at], node], [list[at], leaf]]) } : leaf);
    return value;
  }
}
