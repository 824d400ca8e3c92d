import { didYouMean } from "../base/nearest";
import type { Part } from "../expr/annotate";
import type { Verdict } from "./check";
import type { Explanation } from "./explain";
import type { EvaluatedPermission } from "./explain-grants";
import type { Model } from "./model";
import type { Question } from "./question";
import type { Subject } from "./subject";

const quoted = (text: unknown): string => `\`${String(text)}\``;
const withHint = (sentence: string, hint: string | null): string => (hint ? `${sentence} ${hint}` : sentence);

function grantWords(entry: EvaluatedPermission | undefined): string {
  if (!entry) return "a grant";
  const origin = entry.source?.startsWith("role:") ? `the role ${quoted(entry.source.slice(5))}` : entry.source === "share" ? "a share" : entry.source;
  return quoted(entry.permission) + (origin ? `, from ${origin},` : "");
}

export function summaryOf(model: Model, { actorId }: Subject, { resource, action, id }: Question, verdict: Verdict, matching: readonly EvaluatedPermission[]): string {
  const target = id === undefined || id === null ? resource : `${resource} ${quoted(id)}`;
  const may = `${actorId === undefined ? "The actor" : quoted(actorId)} may${verdict.allowed ? "" : " not"} ${action} ${target}`;
  switch (verdict.reason) {
    case "unknown_resource":
      return withHint(`There is no resource ${quoted(resource)}.`, didYouMean(resource, model.resources.keys()));
    case "unknown_action":
      return withHint(`${quoted(resource)} has no action ${quoted(action)}.`, didYouMean(action, model.resources.get(resource)?.actions.keys() ?? []));
    case "no_actor":
      return "The request has no actor, so nothing is allowed.";
    case "unknown_actor":
      return `There is no actor ${quoted(actorId)}, and the request gives it no roles or groups.`;
    case "actor_disabled":
      return `${quoted(actorId)} is disabled, so it holds nothing.`;
    case "granted":
      return `${may}: ${grantWords(matching.find(({ deny, value }) => !deny && value))} allows it.`;
    case "denied_by_rule":
      return `${may}: ${grantWords(matching.find(({ deny, value, through }) => deny && value && !through))} denies it, and a deny always wins.`;
    case "no_permission":
      return `${may}: no grant allows it.`;
    case "missing_values":
      return `${may}: that can't be decided without ${verdict.missing?.map(quoted).join(", ")}.`;
    case "scope_mismatch": {
      const blocking = matching.some(({ deny, value }) => !deny && value) ? matching.find(({ deny, value }) => deny && value === null) : undefined;
      return `${may}: ${blocking ? `${grantWords(blocking)} is unknown because of a null, and so blocks it` : "no grant's condition holds for this record"}.`;
    }
  }
}

const markOf = (value: boolean | null): string => (value === null ? "?" : value ? "✓" : "✗");

function partLines({ expression, value, detail, parts }: Part, indent: string): string[] {
  return [`${indent}${markOf(value)} ${expression}${detail ? `  (${detail})` : ""}`, ...parts.flatMap((part) => partLines(part, `${indent}  `))];
}

function entryLines(entry: EvaluatedPermission): string[] {
  const scope = entry.scope === null ? "" : ` [scope: ${entry.scope}${entry.scopeDescription ? ` - ${entry.scopeDescription}` : ""}]`;
  const origin = [...entry.via, ...(entry.source && entry.source !== entry.via.at(-1) ? [entry.source] : [])].join(" > ");
  return [
    `  • ${entry.permission}${scope}${origin ? ` (from: ${origin})` : ""}`,
    ...[entry.description, entry.reason].flatMap((line) => (line ? [`      ${line}`] : [])),
    ...(entry.condition ? partLines(entry.condition, "      ") : []),
    ...(entry.conditionAfter ? ["      With the changes:", ...partLines(entry.conditionAfter, "      ")] : []),
  ];
}

const section = (title: string, lines: readonly string[]): string[] => (lines.length > 0 ? ["", title, ...lines] : []);

/** The explanation for a terminal or a log. Control characters in ids and descriptions are escaped, so they can't forge a line. */
export function textOf({ actorId }: Subject, question: Question, explanation: Omit<Explanation, "text">): string {
  const { allowed, reason, matchingPermissions, evaluatedPermissions, omitted, fields } = explanation;
  const others = evaluatedPermissions.filter(({ matched }) => !matched);
  const unlisted = omitted + Math.max(0, others.length - 20);
  return [
    `Decision: ${allowed ? "✓ ALLOW" : "✗ DENY"} (${reason})`,
    `Actor:    ${actorId ?? "none"}`,
    `Resource: ${question.resource}`,
    `Action:   ${question.action}`,
    "",
    explanation.summary,
    ...section("Matching permissions:", matchingPermissions.flatMap(entryLines)),
    ...section("Other permissions:", [...others.slice(0, 20).map((entry) => `  • ${entry.permission}: ${entry.reason}`), ...(unlisted > 0 ? [`  and ${unlisted} more`] : [])]),
    ...section("Arguments:", explanation.arguments.map(({ name, fromPath, supplied, value }) =>
      `  ${name}, from ${fromPath ?? "the request"}: ${supplied ? JSON.stringify(value, (_, item) => (typeof item === "bigint" ? String(item) : item)) : "absent"}`,
    )),
    ...section("Fields:", (["groups", "hidden", "masked"] as const).flatMap((name) => (fields?.[name].length ? [`  ${name}: ${fields[name].join(", ")}`] : []))),
    "",
    `Scope filter: ${explanation.scopeFilter}`,
  ].map((line) => line.replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)).join("\n");
}
