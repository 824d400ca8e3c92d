const shardCount = 512;

/** FNV-1a. */
function shardOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  return (hash >>> 16) % shardCount;
}

/** A map whose copies share every shard that hasn't been changed, so that a copy with a few changes is cheap at any size. Its order means nothing. */
export class ShardedMap<Value> {
  #shards: (Map<string, Value> | undefined)[] = new Array(shardCount).fill(undefined);
  /** The shards that this map doesn't share. */
  readonly #own = new Set<number>();
  #size = 0;

  get size(): number {
    return this.#size;
  }

  get(key: string): Value | undefined {
    return this.#shards[shardOf(key)]?.get(key);
  }

  *values(): Generator<Value, void, void> {
    for (const shard of this.#shards) if (shard) yield* shard.values();
  }

  /** From now on, only the copy may be changed. */
  copy(): ShardedMap<Value> {
    const copy = new ShardedMap<Value>();
    copy.#shards = this.#shards.slice();
    copy.#size = this.#size;
    return copy;
  }

  /** Undefined removes the key. Gives what was there. */
  swap(key: string, value: Value | undefined): Value | undefined {
    const at = shardOf(key);
    let shard = this.#shards[at];
    if (!shard || !this.#own.has(at)) {
      this.#shards[at] = shard = new Map(shard);
      this.#own.add(at);
    }
    const previous = shard.get(key);
    if (value === undefined) shard.delete(key);
    else shard.set(key, value);
    this.#size += Number(value !== undefined) - Number(previous !== undefined);
    return previous;
  }
}
