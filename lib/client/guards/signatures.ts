import type { Fields } from "../../base/json";
import type { Actor, RecordOf, ResourceName, Schema, Untyped } from "../schema";
import type { Acting } from "./acting";
import type { Permit } from "./guard";

export type Result<Value> = { ok: true; value: Value } | { ok: false; error: unknown };

/** What a defined function's `run` is given, once the guard has let it through. Annotate it to say what the function takes. */
export interface Call<Row = Fields, Input = Fields, Query = unknown, A = Actor> extends Pick<Permit, "filter"> {
  actor: A | null;
  /** For an update or a destroy, and for a generic action with `onRecord`. */
  record: Row;
  /** The positional arguments by name, and the rest of the input. */
  input: Input;
  query: Query | undefined;
  redact: Permit["redact"];
}

type Known<S extends Schema<S>, R extends keyof S> = string extends keyof S ? Fields : RecordOf<S, R> & S[R]["arguments"];
type ValueOf<Values, Name> = Name extends keyof Values ? Exclude<Values[Name], undefined> : never;

type Last<Input, Options> = [options?: Options] | [input: Input | undefined, options?: Options];

type Positional<Input, Args extends readonly unknown[]> = { [I in keyof Args]: ValueOf<Input, Args[I]> };

/** Without generated types an action's type isn't known, so the record may or may not be wanted. */
type First<Type, OnRecord, Row> = OnRecord extends true ? [record: Row] : Type extends "update" | "destroy" ? [record: Row] : [];

export interface Defined<Parameters extends unknown[], Value> {
  /** Never rejects: a deny, like any failure, is in the result. */
  (...parameters: Parameters): Promise<Result<Value>>;
  orThrow(...parameters: Parameters): Promise<Value>;
}

/** A plain name gives both the attribute and the argument of that name. */
export type Reference<S extends Schema<S> = Untyped, R extends keyof S = keyof S> =
  | (keyof Known<S, R> & string)
  | { ref: keyof Known<S, R> & string }
  | { arg: keyof S[R]["arguments"] & string };

export type Operand<S extends Schema<S> = Untyped, R extends keyof S = keyof S> = "_record" | Reference<S, R> | { optional: Reference<S, R> };

type Given<Values, Row, Arg> = Arg extends "_record" ? Row : Arg extends { ref: infer Name } | { arg: infer Name } ? ValueOf<Values, Name> : ValueOf<Values, Arg>;

type Operands<Values, Row, Args> = Args extends readonly [infer Arg, ...infer Rest]
  ? Arg extends { optional: infer Inner } ? [] | [Given<Values, Row, Inner> | undefined, ...Operands<Values, Row, Rest>] : [Given<Values, Row, Arg>, ...Operands<Values, Row, Rest>]
  : [];

export interface CodeInterface<S extends Schema<S>, R extends ResourceName<S>, A, Actions> {
  /** A function that authorizes the action and then runs it. It takes the record if the action has one, the `args`, further input, and `actingAs(…)`. */
  define<
    Name extends keyof Actions & string, Value, Row = RecordOf<S, R>, Input = Known<S, R>, Query = unknown,
    const Args extends readonly (keyof Input & string)[] = [], OnRecord extends boolean = false,
  >(
    action: Name,
    definition: { args?: Args; onRecord?: OnRecord; run: (call: Call<Row, Input, Query, A>) => Value },
  ): Defined<[...First<Actions[Name], OnRecord, Row>, ...Positional<Input, Args>, ...Last<Omit<Input, Args[number]>, Acting<A, Query>>], Awaited<Value>>;

  /** A function such as `canUpdate`. It takes a record, or the bare values that `args` names, and `actingAs(…)`. */
  calculation<const Args extends readonly Operand<S, R>[] = ["_record"]>(
    action: keyof Actions & string,
    definition?: { args: Args },
  ): (...parameters: [...Operands<Known<S, R>, RecordOf<S, R>, Args>, options: Acting<A>]) => Promise<boolean>;
}
