import { isFields, type Fields } from "../../base/json";
import { GrantbookError } from "../errors";
import { Acting } from "./acting";
import type { Approach, Attempt } from "./gate";
import type { Call, Defined, Operand } from "./signatures";

interface Definition {
  args?: readonly string[];
  onRecord?: boolean;
  run: (call: Call) => unknown;
}

const nobody = new Acting(null, {});

function split(parameters: readonly unknown[]): [values: unknown[], acting: Acting] {
  const last = parameters.at(-1);
  return last instanceof Acting ? [parameters.slice(0, -1), last] : [[...parameters], nobody as Acting<never>];
}

const misuse = (action: string, wanted: readonly string[]): GrantbookError =>
  new GrantbookError("invalid_request", `The function for \`${action}\` takes (${[...wanted, "actingAs(…)"].join(", ")}).`);

export function define(approach: Approach, name: string, { args = [], onRecord = false, run }: Definition): Defined<unknown[], unknown> {
  async function orThrow(...parameters: unknown[]): Promise<unknown> {
    const [values, { actor, options }] = split(parameters);
    const gate = await approach(name, actor, options);
    // It throws, since the model lacks the action.
    if (!gate.action) return gate.pass({});
    const { type, resource } = gate.action;
    const takesRecord = onRecord || type === "update" || type === "destroy";
    const record = takesRecord ? values.shift() : undefined;
    const [rest = {}, ...extra] = values.slice(args.length);
    if ((takesRecord && !isFields(record)) || values.length < args.length || !isFields(rest) || extra.length > 0) throw misuse(name, [...(takesRecord ? ["record"] : []), ...args, "input?"]);

    const input: Fields = { ...rest, ...Object.fromEntries(args.map((arg, i) => [arg, values[i]])) };
    const attempt: Attempt = { record: record as Fields | undefined, arguments: { ...input, ...options.arguments } };
    if (type === "create" || type === "update") attempt.changes = input;
    // A generic action involves no record, unless it is given one or its key.
    if (type === "action" && !takesRecord) attempt.id = Object.hasOwn(input, resource.key.name) ? ((input[resource.key.name] ?? undefined) as Attempt["id"]) : null;
    return run({ ...(await gate.pass(attempt)), actor, record: record as Fields, input, query: options.query });
  }
  const attempt = (...parameters: unknown[]): ReturnType<Defined<[], unknown>> => orThrow(...parameters).then((value) => ({ ok: true, value }), (error: unknown) => ({ ok: false, error }));
  return Object.assign(attempt, { orThrow });
}

export function calculation(approach: Approach, name: string, { args }: { args: readonly Operand[] } = { args: ["_record"] }): (...parameters: unknown[]) => Promise<boolean> {
  const operands = args.map((arg) => {
    const isOptional = typeof arg === "object" && "optional" in arg;
    const reference = isOptional ? arg.optional : arg;
    const { ref, arg: argument }: { ref?: string; arg?: string } = typeof reference === "string" ? { ref: reference, arg: reference } : reference;
    return { ref, argument, isOptional };
  });
  return async (...parameters) => {
    const [values, { actor, options }] = split(parameters);
    const named = (part: "ref" | "argument"): Fields => Object.fromEntries(operands.flatMap((operand, i) => (operand[part] === undefined || values[i] === undefined ? [] : [[operand[part], values[i]]])));
    const { _record: whole, ...attributes } = named("ref");
    if (values.length > operands.length || operands.some(({ isOptional }, i) => !isOptional && i >= values.length) || (whole !== undefined && !isFields(whole))) {
      throw misuse(name, operands.map(({ ref, argument, isOptional }) => `${ref ?? argument}${isOptional ? "?" : ""}`));
    }
    const gate = await approach(name, actor, options);
    const record = Object.keys(attributes).length === 0 ? whole : { ...whole, ...attributes };
    const involvesNoRecord = gate.action?.type === "action" && operands.every(({ ref }) => ref === undefined);
    return (await gate.check({ record, id: involvesNoRecord ? null : undefined, arguments: { ...named("argument"), ...options.arguments } })).allowed;
  };
}
