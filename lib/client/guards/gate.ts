import { own, type Fields } from "../../base/json";
import type { Action } from "../../engine/action";
import type { Verdict } from "../../engine/check";
import { actionIn, plainFields, recordIn, withChanges } from "../../engine/question";
import { readActionOf } from "../../engine/sight";
import type { Handle } from "../embedded/handle";
import type { Opener } from "../embedded/opener";
import { asked, ForbiddenError, GrantbookError } from "../errors";
import type { Actor, Details, Setting, Untyped } from "../schema";
import type { GuardOptions, Permit } from "./guard";

export type Attempt = Details<Untyped, string> & { record?: object | undefined };

const everything = Object.freeze(["*:*:*:always"]);

/** One actor in front of one action. */
export class Gate {
  readonly #handle: Handle;
  readonly #resource: string;
  readonly #name: string;
  /** Undefined if the model lacks it. */
  readonly action: Action | undefined;

  constructor(handle: Handle, resource: string, name: string) {
    const action = actionIn(handle.model, { resource, action: name });
    this.#handle = handle;
    this.#resource = resource;
    this.#name = name;
    this.action = typeof action === "string" ? undefined : action;
  }

  /** Loads the relations that the actor's grants read, on the record as it is and as it would be. */
  async check({ record, ...details }: Attempt): Promise<Verdict> {
    const { action } = this;
    if (!action) return this.#handle.check(this.#resource, this.#name);
    const given = details.changes && plainFields(action.resource, details.changes as Fields);
    const joins = [...action.resource.shape.relations.values()].filter(({ kind }) => kind === "join").map(({ name }) => name);
    // Changes often come from a user, who mustn't get to describe the related record, or move to another past the check.
    const nested = given && joins.find((name) => given[name] !== undefined && Object.hasOwn(given, name));
    if (nested) throw new GrantbookError("invalid_request", `A guard's \`changes\` can't hold the relation \`${nested}\`. Set its foreign key instead.`);

    const load = (fields: Fields): Promise<Fields> => this.#handle.load(this.#resource, this.#name, fields);
    const keyed = asked(() => recordIn(action, { resource: this.#resource, action: this.#name, id: details.id, record: record as Fields | undefined }));
    const stored = await load(keyed);
    const changed = given && (await load(withChanges(action.resource, stored, given)));
    const changes = changed && { ...given, ...Object.fromEntries(joins.map((name) => [name, own(changed, name)])) };
    return this.#handle.check(this.#resource, this.#name, stored, { ...details, changes });
  }

  /** A read of no record in particular always passes, with a filter that may match nothing. */
  async pass(attempt: Attempt): Promise<Permit> {
    const [handle, resource, name, { action }] = [this.#handle, this.#resource, this.#name, this];
    if (action?.type !== "read" || [attempt.id, attempt.record, attempt.changes].some((part) => part !== undefined)) {
      const verdict = await this.check(attempt);
      if (!verdict.allowed) throw new ForbiddenError(resource, name, verdict);
    }
    const reading = action?.type === "read" ? name : ((action && readActionOf(action.resource)?.name) ?? "read");
    return {
      filter: handle.filter(resource, name, { arguments: attempt.arguments }),
      async redact(records, { can = [] } = {}) {
        const loaded = await Promise.all(records.map((record) => handle.load(resource, [reading, ...can], record)));
        return handle.redact(resource, loaded, { action: reading, can, arguments: attempt.arguments });
      },
    };
  }
}

export type Approach = (action: string, actor: Actor | null | undefined, setting: Setting) => Promise<Gate>;

/** Applies a guard's overrides and its bypass, and calls only the resolver that the action needs. */
export function approachTo(opener: Opener, guarded: string, { actions = {}, bypass }: GuardOptions): Approach {
  return async (name, actor, { tenant, context }) => {
    const override = own(actions, name) ?? name;
    const { resource, action } = typeof override === "string" ? { resource: guarded, action: override } : override;
    const isBypassed = actor !== null && actor !== undefined && (await bypass?.(actor, { action: name, tenant, context })) === true;
    return new Gate(await opener.open(actor, { tenant, context, resources: [resource] }, isBypassed ? everything : undefined), resource, action);
  };
}
