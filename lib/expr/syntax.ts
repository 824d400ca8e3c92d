import type { Span } from "../base/problem";
import type { Comparison } from "./tree";

/** A scope as written, before its names and types have been checked. AshGrant's spellings and the plain ones give the same nodes. */
export type Syntax = Span &
  (
    | { kind: "and" | "or"; parts: Syntax[] }
    | { kind: "not"; part: Syntax }
    | { kind: "binary"; operator: Comparison | "in"; left: Syntax; right: Syntax }
    | { kind: "call"; name: Step; args: Syntax[] }
    /** `pinned` is set by `^` and by `tenant()`: the path starts at the request, whatever the resource has. */
    | { kind: "path"; steps: [Step, ...Step[]]; pinned: boolean }
    | { kind: "list"; items: Syntax[] }
    | { kind: "string" | "number" | "boolean"; text: string }
  );

export type SyntaxOf<Kind extends Syntax["kind"]> = Syntax & { kind: Kind };

export interface Step extends Span {
  text: string;
}

export const requestRoots = ["actor", "tenant", "context", "arg"] as const;
export type RequestRoot = (typeof requestRoots)[number];

export const isRequestRoot = (name: string): name is RequestRoot => (requestRoots as readonly string[]).includes(name);

export const keywords: readonly string[] = ["and", "or", "not", "in", "true", "false", "nil", "null"];

export const functionNames: readonly string[] = [
  "is_nil", "exists", "contains", "starts_with", "ends_with", "length", "subset", "overlaps", "now", "today", "ago", "date", "hour", "weekday",
];
