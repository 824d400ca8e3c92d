import { own, type Fields } from "../base/json";
import { pointerTo, Problem, type Fault } from "../base/problem";
import type { Action } from "./action";
import { respond, selectionFor, storageOf, type Exchange } from "./answer";
import type { Response } from "./api";
import { objectAt } from "./body";
import { checkIfMatch } from "./etag";
import { quote, refusal, schemaFaults, withHint } from "./faults";
import { findRow } from "./fields";
import { requireContentType } from "./media-type";
import { declaredName, publicName, styleValue } from "./names";
import type { Written } from "./resource";
import type { ActionRoute } from "./routes";
import { single } from "./serve-reads";
import { created, inTransaction, writtenResponse } from "./serve-writes";

export const statusOf = <Context>(action: Action<Context>): number => action.status ?? (action.method === "POST" ? 201 : 200);

export function queryArguments<Context>(action: Action<Context>): readonly string[] {
  return action.method === "GET" ? Object.keys(action.arguments.shape) : (action.query ?? []);
}

function readArguments<Context>(exchange: Exchange<Context, ActionRoute<Context>>, document: Fields): Record<string, unknown> {
  const { api, parameters, route: { action } } = exchange;
  const names = Object.keys(action.arguments.shape);
  const given = new Map<string, { value: unknown; source?: Fault["source"] }>([...exchange.arguments].map(([name, value]) => [name, { value }]));
  const give = (name: string, value: unknown, source: NonNullable<Fault["source"]>): void => {
    if (given.has(name)) throw new Problem(400, { code: "invalid_query", detail: `The argument ${quote(publicName(name, api.names))} is given twice.`, source });
    given.set(name, { value, source });
  };

  for (const name of queryArguments(action)) {
    const parameter = publicName(name, api.names);
    const value = parameters.take(parameter);
    if (value !== undefined) give(name, value, { parameter });
  }
  parameters.refuseRest();
  const data = own(document, "data");
  for (const [sent, value] of Object.entries(data === undefined ? {} : objectAt({ value: data, pointer: "/data" }, "`data`"))) {
    const [name, pointer] = [declaredName(sent, names, api.names), pointerTo(["data", sent])];
    const known = names.map((each) => publicName(each, api.names));
    if (name === undefined) throw refusal(400, "unknown_argument", withHint(`There is no argument ${quote(sent)}.`, sent, known), pointer);
    give(name, value, { pointer });
  }

  const faults: Fault[] = [];
  const input = Object.entries(action.arguments.shape).map(([name, schema]: [string, Action<Context>["arguments"]]) => {
    const [spelt, sent] = [publicName(name, api.names), given.get(name)];
    const parsed = schema.safeParse(sent?.value);
    if (!parsed.success && sent) faults.push(...schemaFaults(parsed.error, spelt, "invalid_argument", sent.source));
    if (!parsed.success && !sent) faults.push({ code: "required", detail: `The argument ${quote(spelt)} is required.` });
    return [name, parsed.data] as const;
  });
  if (faults.length > 0) throw new Problem(400, faults);
  return Object.fromEntries(input);
}

export async function serveAction<Context>(exchange: Exchange<Context, ActionRoute<Context>>): Promise<Response> {
  const { request, route: { resource, action } } = exchange;
  const sent = action.method === "GET" ? undefined : await request.json();
  if (sent !== undefined) requireContentType(request.header("content-type"), "arguments");
  const document = sent === undefined ? {} : objectAt({ value: sent, pointer: "" }, "The body");
  const selection = action.returns === "resource" ? selectionFor(exchange) : null;
  const input = readArguments(exchange, document);

  async function run<T>(then: (inside: Exchange<Context>, result: unknown) => T | Promise<T>): Promise<Written<T>> {
    if (action.method === "GET") return { value: await then(exchange, await action.run(input, exchange.context)) };
    return inTransaction(exchange, document, async (inside) => {
      const id = exchange.arguments.get("id");
      const target = id === undefined ? null : { resource, row: await findRow(inside, resource, id) };
      await checkIfMatch(inside, request.header("if-match"), storageOf(inside, resource), target);
      return then(inside, await action.run(input, inside.context));
    });
  }

  if (selection !== null) {
    return writtenResponse(exchange, await run(async (inside, row) => {
      const answer = await single(inside, resource, row, selection);
      return statusOf(action) === 201 ? created(inside, row, answer) : answer;
    }));
  }
  const { value, headers } = await run((_, result) => styleValue(result ?? null, exchange.api.names));
  const body = action.returns === undefined ? { success: true } : action.wrap ? { result: value } : value;
  return respond(statusOf(action), { ...headers, "content-type": "application/json" }, body);
}
