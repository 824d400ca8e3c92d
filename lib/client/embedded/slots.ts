import type { Action } from "../../engine/action";
import type { Decision } from "../../engine/decision";
import type { Model } from "../../engine/model";
import { actionIn } from "../../engine/question";
import { ListCache } from "./list-cache";

export interface Slot {
  action: Action;
  index: number;
}

/** With no prototype, any name is safe as a key, and a look-up is quicker than a `Map`'s. */
const dictionary = <Value>(): Record<string, Value | undefined> => Object.create(null);

/** Numbers a model's actions as they are asked about, so that an actor's decisions can be kept in an array. */
export class Slots {
  readonly model: Model;
  /** Lists that differ elsewhere often agree on one action, so decisions are shared by the action and the grants that bear on it. */
  readonly decisions = new ListCache<Decision>(1_000_000);
  readonly #byName = dictionary<Record<string, Slot | undefined>>();
  #count = 0;

  constructor(model: Model) {
    this.model = model;
  }

  find(resource: string, action: string): Slot | undefined {
    return this.#byName[resource]?.[action] ?? this.#add(resource, action);
  }

  /** Names that aren't declared are never kept, so callers can't fill the memory with them. */
  #add(resource: string, name: string): Slot | undefined {
    const action = actionIn(this.model, { resource, action: name });
    return typeof action === "string" ? undefined : ((this.#byName[resource] ??= dictionary())[name] = { action, index: this.#count++ });
  }
}
