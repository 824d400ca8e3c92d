import type { Capability } from "../../engine/capabilities";
import type { Verdict } from "../../engine/check";
import type { Explanation } from "../../engine/explain";
import type { Filter } from "../../engine/filter";
import type { AvailablePermission, ResolvedScope } from "../../engine/introspect";
import type { ActionName, Details, FilterOptions, RecordOf, Redacted, ResourceName, Schema, Untyped } from "../schema";
import type { PermissionInput } from "./options";

export interface RedactOptions<S extends Schema<S>, R extends keyof S, Can> extends Pick<Details<S, R>, "arguments"> {
  /** The default is `read`. */
  action?: ActionName<S, R> | undefined;
  /** Actions to check on each record. */
  can?: readonly Can[] | undefined;
}

/** What one actor may do, as of the moment that it was made. Make one for each request. */
export interface Access<S extends Schema<S> = Untyped> {
  /** Null if nothing came from Grantbook. */
  readonly revision: number | null;
  /** When a grant that it rests on expires. */
  readonly validUntil: Date | null;

  /** Without a record, it is true only if the record's values don't matter. */
  can<R extends ResourceName<S>>(resource: R, action: ActionName<S, R>, record?: RecordOf<S, R>, details?: Details<S, R>): boolean;
  /** `can`, with the reason. */
  check<R extends ResourceName<S>>(resource: R, action: ActionName<S, R>, record?: RecordOf<S, R>, details?: Details<S, R>): Verdict;
  explain<R extends ResourceName<S>>(resource: R, action: ActionName<S, R>, record?: RecordOf<S, R>, details?: Details<S, R>): Explanation;
  /** The records that the action is allowed on, as SQL and as a Prisma `where`. */
  filter<R extends ResourceName<S>>(resource: R, action: ActionName<S, R>, options?: FilterOptions & Pick<Details<S, R>, "arguments">): Filter;
  /** One result for each record, in order. */
  redact<R extends ResourceName<S>, Row extends RecordOf<S, R>, Can extends ActionName<S, R> = never>(
    resource: R, records: readonly Row[], options?: RedactOptions<S, R, Can>,
  ): Redacted<Row, Can>[];
  /** A copy of the record with the relations that this actor's grants for these actions read, fetched by your loaders. */
  load<R extends ResourceName<S>, Row extends RecordOf<S, R>>(resource: R, actions: ActionName<S, R> | readonly ActionName<S, R>[], record: Row): Promise<Row>;

  /** For each action of a resource, or of all: whether it is allowed on all records, some or none. */
  capabilities(resource?: ResourceName<S>): Capability[];
  /** The actions that are allowed on at least some records. */
  allowedActions<R extends ResourceName<S>>(resource: R): ActionName<S, R>[];
  /** The actor's grants that can bear on the resource. */
  permissions(resource: ResourceName<S>): Required<PermissionInput>[];
  /** Every role-wide allow that can be written for the resource. */
  availablePermissions(resource: ResourceName<S>): AvailablePermission[];
  /** The resource's scopes with inheritance applied, and the arguments that each uses. */
  scopes(resource: ResourceName<S>): (ResolvedScope & { arguments: string[] })[];
}
