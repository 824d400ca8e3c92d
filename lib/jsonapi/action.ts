import type { z, ZodObject, ZodType } from "zod";
import type { Awaitable } from "./resource";

/** A route that isn't a plain read or write of a resource. Any method but GET runs in a transaction. */
export interface Action<Context, Arguments extends ZodObject = ZodObject> {
  name: string;
  description: string;
  method: "GET" | "POST" | "PATCH" | "DELETE";
  /** Below the resource's path. Each `:name` is an argument. */
  path: string;
  /** Those that aren't in the path come from the body's `data`. Ones from a URL arrive as text, so coerce them. */
  arguments: Arguments;
  /** The arguments that may come from the query string instead. A GET takes them all. */
  query?: readonly string[];
  /** A row of the resource, as a document; or any value, as plain JSON. Without it, the answer is `{"success": true}`. */
  returns?: "resource" | ZodType;
  /** Sends a plain value as `{"result": value}`. */
  wrap?: boolean;
  /** By default 201 for a POST, and otherwise 200. */
  status?: number;
  run(input: z.output<Arguments>, context: Context): Awaitable<unknown>;
}

/** Infers the type of `run`'s input from `arguments`. */
export function defineAction<Context, Arguments extends ZodObject>(action: Action<Context, Arguments>): Action<Context> {
  return action as Action<Context>;
}
