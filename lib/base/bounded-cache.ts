interface Entries<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/**
 * A cache in two generations. When the newer is full it becomes the older, and what was in the older is dropped unless it has been
 * used since. So it holds at most twice its limit, and a hit costs one look-up.
 */
export class BoundedCache<Key, Value> {
  readonly #limit: number;
  readonly #weigh: (value: Value) => number;
  readonly #create: () => Entries<Key, Value>;
  #newer: Entries<Key, Value>;
  #older: Entries<Key, Value>;
  #weight = 0;

  constructor(limit: number, weigh: (value: Value) => number, create: () => Entries<Key, Value> = () => new Map()) {
    this.#limit = limit;
    this.#weigh = weigh;
    this.#create = create;
    this.#newer = create();
    this.#older = create();
  }

  get(key: Key): Value | undefined {
    const value = this.#newer.get(key);
    if (value !== undefined) return value;
    const old = this.#older.get(key);
    return old === undefined ? old : this.set(key, old);
  }

  set(key: Key, value: Value): Value {
    // A few very large values mustn't push each other out in turn.
    const weight = Math.min(this.#weigh(value), this.#limit / 8);
    if (this.#weight + weight > this.#limit) [this.#older, this.#newer, this.#weight] = [this.#newer, this.#create(), 0];
    this.#weight += weight;
    this.#newer.set(key, value);
    return value;
  }
}
