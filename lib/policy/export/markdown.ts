import { finish } from "../../base/work";
import { parsePermission } from "../../engine/permission";
import { readingOf } from "../../engine/reading";
import { exactKey } from "../file/natural-key";
import type { Holding, ScopeBody } from "../rows";
import type { Snapshot } from "../snapshot";
import { sortedBy } from "../text/sorted";

type Lines = Iterable<string>;

const byId = <T extends { id: string }>(rows: Iterable<T>): T[] => finish(sortedBy(rows, ({ id }) => id));
const text = (value: string | null): string => (value ?? "").replace(/[\\`*_[\]<>|#&~!]/g, "\\$&").replace(/\s+/g, " ").trim();
/** A code span can't escape anything, so text that would end it, or its cell, goes without. */
const code = (value: string | null): string => (value === null ? "" : /[`|\\]/.test(value) ? text(value) : `\`${value.replace(/\s+/g, " ")}\``);
const codes = (values: Iterable<string>): string => [...values].map(code).join(", ");
const paragraph = (value: string): Lines => (value === "" ? [] : [`\n${value}\n`]);

function* table(titles: string[], rows: string[][]): Lines {
  if (rows.length === 0) return;
  yield `\n| ${titles.join(" | ")} |\n|${"---|".repeat(titles.length)}\n`;
  for (const cells of rows) yield `| ${cells.join(" | ")} |\n`;
}

function scopeTable(scopes: (ScopeBody & { id: string })[]): Lines {
  function condition({ inherits, where, write, external }: ScopeBody): string {
    const withParents = (own: string): string => [...inherits.map((name) => `scope ${code(name)}`), own].filter(Boolean).join(" and ");
    return withParents(external ? "decided by the service" : code(where)) + (write === null ? "" : `; for writes, ${withParents(code(write))}`);
  }
  return table(["Scope", "Condition", "Description"], scopes.map((scope) => [code(scope.name), condition(scope), text(scope.description)]));
}

const terms = ({ tenant, expiresAt }: Holding): string => (tenant === null ? "" : ` in ${code(tenant)}`) + (expiresAt === null ? "" : ` until ${expiresAt}`);

function* model(snapshot: Snapshot): Lines {
  for (const [index, { id, description }] of byId(snapshot.all("domain")).entries()) {
    yield `${index === 0 ? "\n## Domains\n" : ""}\n### ${text(id)}\n`;
    yield* paragraph(text(description));
    yield* scopeTable(byId(snapshot.where("domainScope", "domain", id)));
  }
  for (const [index, { id, description, domain }] of byId(snapshot.all("resource")).entries()) {
    yield `${index === 0 ? "\n## Resources\n" : ""}\n### ${text(id)}\n`;
    yield* paragraph(text(description));
    yield* paragraph(`${domain === null ? "" : `Domain: ${code(domain)}. `}Actions: ${codes(snapshot.model.resources.get(id)?.actions.keys() ?? []) || "none"}.`);
    yield* scopeTable(byId(snapshot.where("scope", "resource", id)));
    const groups = byId(snapshot.where("fieldGroup", "resource", id)).map(({ name, fields, except, inherits, mask }) => {
      return [code(name), (fields === "all" ? "all" : codes(fields)) + (except.length > 0 ? ` except ${codes(except)}` : ""), codes(inherits), codes(Object.keys(mask))];
    });
    yield* table(["Field group", "Fields", "Inherits", "Masks"], groups);
  }
}

function* roles(snapshot: Snapshot): Lines {
  for (const [index, { id, description }] of byId(snapshot.all("role")).entries()) {
    const parents = byId(snapshot.where("inheritance", "role", id)).map(({ parent }) => parent);
    yield `${index === 0 ? "\n## Roles\n" : ""}\n### ${text(id)}\n`;
    yield* paragraph(text(description));
    yield* paragraph(parents.length === 0 ? "" : `Inherits ${codes(parents)}.`);
    const permissions = finish(sortedBy(snapshot.where("permission", "role", id), exactKey));
    yield* table(["Permission", "Meaning", "Note"], permissions.map((row) => [code(row.string), text(readingOf(parsePermission(row.string))), text(row.description)]));
  }
}

function* holders(snapshot: Snapshot): Lines {
  const rolesOf = (member: "actor" | "group", id: string): string => [...snapshot.where("assignment", member, id)].map((row) => code(row.role) + terms(row)).sort().join(", ");
  const groupsOf = (id: string): string => codes(byId(snapshot.where("membership", "actor", id)).map(({ group }) => group));
  const sections: [string, string[], string[][]][] = [
    ["Groups", ["Group", "Description", "Roles"], byId(snapshot.all("group")).map(({ id, description }) => [code(id), text(description), rolesOf("group", id)])],
    ["Actors", ["Actor", "Name", "Groups", "Roles"], byId(snapshot.all("actor")).map(({ id, name, disabled }) => [code(id) + (disabled ? " (disabled)" : ""), text(name), groupsOf(id), rolesOf("actor", id)])],
    ["Shares", ["Holder", "Permission", "Note"], finish(sortedBy(snapshot.all("share"), exactKey)).map((row) => [code(row.actor) || `group ${code(row.group)}`, code(row.permission) + terms(row), text(row.description)])],
  ];
  for (const [title, titles, rows] of sections) {
    if (rows.length > 0) yield `\n## ${title}\n`;
    yield* table(titles, rows);
  }
}

/** The policy for people to read. It has no revision or date, so that only real changes show in a diff. */
export function* markdownLines(snapshot: Snapshot): Lines {
  yield "# Permission policy\n";
  yield* model(snapshot);
  yield* roles(snapshot);
  yield* holders(snapshot);
}
