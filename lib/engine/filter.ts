import type { JsonObject } from "../base/json";
import { astOf } from "../expr/ast";
import { classify } from "../expr/classify";
import { unknownsIn } from "../expr/missing";
import { print } from "../expr/print";
import { toPrisma, type PrismaFilter } from "../expr/prisma";
import type { Shape } from "../expr/shape";
import { toSql, type Sql, type SqlOptions } from "../expr/sql";
import { always, and, never, type Condition } from "../expr/tree";
import { decisionAbout } from "./check";
import { filterOf } from "./decision";
import type { Model } from "./model";
import { actionIn, type Question, type Undeclared } from "./question";
import { queryCondition } from "./searchable";
import type { Refusal, Subject } from "./subject";

export type FilterQuestion = Pick<Question, "resource" | "action" | "id"> & Pick<SqlOptions, "alias" | "firstParameter" | "form"> & { query?: string | undefined };

/** The records that an actor may act on, in every form. */
export interface Filter {
  kind: "all" | "none" | "where";
  expression: string;
  ast: JsonObject;
  sql: Sql;
  prisma: PrismaFilter;
  /** Set if the request itself rules everything out. */
  reason?: Undeclared | Refusal;
  /** The request values that weren't supplied, for want of which records may be left out. */
  missing?: string[];
}

function lowered(condition: Condition, shape: Shape, { alias, firstParameter, form }: FilterQuestion): Filter {
  const access = classify(condition, shape);
  const simplest = { all: always, none: never, some: condition }[access];
  const missing = access === "all" ? [] : unknownsIn(condition);
  return {
    kind: access === "some" ? "where" : access,
    expression: print(simplest, { shape }),
    ast: astOf(simplest),
    sql: toSql(simplest, { shape, alias, firstParameter, form }),
    prisma: toPrisma(simplest, shape),
    ...(missing.length > 0 && { missing }),
  };
}

/** Throws a 400 if `query`, which is Dequel, has a mistake or would reveal something. */
export function filter(model: Model, subject: Subject, question: FilterQuestion): Filter {
  const action = actionIn(model, question);
  if (typeof action === "string") {
    const { resource: name } = question;
    const shape = model.resources.get(name)?.shape ?? { name, table: "unknown", primaryKey: "id", attributes: new Map([["id", { name: "id", type: "string" as const, column: "id" }]]), relations: new Map() };
    return { ...lowered(never, shape, question), reason: action };
  }
  const wanted = question.query ? queryCondition(question.query, model, subject, action) : always;
  const condition = and([filterOf(decisionAbout(subject, action, question), subject), wanted]);
  return { ...lowered(condition, action.resource.shape, question), ...(subject.refusal && { reason: subject.refusal }) };
}
