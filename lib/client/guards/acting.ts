import type { Fields } from "../../base/json";
import type { Actor, Setting } from "../schema";

export interface ActingOptions<Query> extends Setting {
  arguments?: Fields | undefined;
  /** For a read: a query to start from, which is handed to its `run`. */
  query?: Query | undefined;
}

/** The options of a call through a code interface. Being a class, they can't be mistaken for input, nor input for them. */
export class Acting<A = Actor, Query = unknown> {
  readonly #actor: A | null;
  readonly options: ActingOptions<Query>;

  constructor(actor: A | null, options: ActingOptions<Query>) {
    this.#actor = actor;
    this.options = options;
  }

  get actor(): A | null {
    return this.#actor;
  }
}

/** The last argument of a function that a guard defines. Without it there is no actor, and nothing is allowed. */
export function actingAs<A extends Actor, Query = never>(actor: A | null, options: ActingOptions<Query> = {}): Acting<A, Query> {
  return new Acting(actor, options);
}
