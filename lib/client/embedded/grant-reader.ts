import { BoundedCache } from "../../base/bounded-cache";
import { isFields } from "../../base/json";
import { attempt, SourceError } from "../../base/problem";
import { describeFinding, fromSourceError } from "../../engine/finding";
import { grantOf, type Grant } from "../../engine/grant-set";
import { GrantbookError } from "../errors";
import { Grants } from "./grants";
import { ListCache } from "./list-cache";
import type { Permission, PermissionInput } from "./options";

/**
 * Reads what resolvers return. Each string is parsed once, and a list of strings that has been seen before is recognised by its contents.
 * Neither can go stale. A string that doesn't parse is an error, since it might have been a deny.
 */
export class GrantReader {
  readonly #adapter: ((item: unknown) => Permission) | undefined;
  readonly #parsed = new BoundedCache<string, Grant>(50_000, () => 1);
  readonly #lists = new ListCache<Grants>(1_000_000);

  constructor(adapter?: (item: unknown) => Permission) {
    this.#adapter = adapter;
  }

  read(items: readonly unknown[]): Grants {
    if (!Array.isArray(items)) throw new GrantbookError("invalid_permission", "A permission resolver must return an array.");
    const known = this.#lists.get(items);
    if (known) return known;
    const list: Grant[] = [];
    let isPlain = true;
    for (const item of items) {
      isPlain &&= typeof item === "string";
      list.push(typeof item === "string" ? this.#parse(item) : this.grant(this.#adapter ? this.#adapter(item) : item));
    }
    return isPlain ? this.#lists.set(items, new Grants(list)) : new Grants(list);
  }

  grant(item: Permission): Grant {
    if (typeof item === "string") return this.#parse(item);
    if (!isFields(item) || typeof item.string !== "string") {
      throw new GrantbookError("invalid_permission", "A permission is a string, or an object with `string`. Give the evaluator an `adapter` for other objects.");
    }
    const { string, permission } = this.#parse(item.string);
    const { description = null, source = null, metadata = null } = item as PermissionInput;
    return { string, permission, description, source, metadata };
  }

  #parse(string: string): Grant {
    const known = this.#parsed.get(string);
    if (known) return known;
    const grant = attempt(() => grantOf(string));
    if (grant instanceof SourceError) throw new GrantbookError("invalid_permission", describeFinding(fromSourceError("parse_error", string, grant)));
    return this.#parsed.set(string, grant);
  }
}
