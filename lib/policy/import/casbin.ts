import { inSlices, type Work } from "../../base/work";
import { newId, pairId } from "../rows";
import { idSchema, nameSchema, quoted } from "../schemas";
import { BadCell } from "./bad-cell";
import { checked, readId } from "./cells";
import { cellsOf, delimiters, eachRow } from "./csv";
import { notice, Sheet, someOf } from "./sheet";

type Rule = { line: number; subject: string; domain: string | null } & ({ permission: string } | { role: string });

const isRule = (cells: readonly string[]): boolean => cells.length > 2 && /^[pg]\d*$/i.test(cells[0] ?? "");

/** Where the rules begin, if these are the first lines of a Casbin policy. */
export function findRules(lines: readonly string[]): { delimiter: string; line: number } | null {
  for (const [index, text] of lines.entries()) {
    const delimiter = delimiters.find((each) => isRule(cellsOf(text, each)));
    if (delimiter) return { delimiter, line: index + 1 };
  }
  return null;
}

function nameOf(text = ""): string {
  if (text === "*" || nameSchema.safeParse(text).success) return text;
  throw new BadCell(`${quoted(text)} can't be a resource or an action, whose names use letters, digits and \`_ - . /\`. Patterns, as for keyMatch or regexMatch, can't be imported.`);
}

function domainOf(text: string | undefined): string | null {
  if (text?.includes("*")) throw new BadCell(`The domain ${quoted(text)} is a pattern, and a tenant is one name. Write a rule for each domain.`);
  return text === undefined ? null : readId(idSchema, text);
}

function ruleOf([type = "", ...rest]: string[], line: number): Rule {
  const fields = rest.slice(0, rest.findLastIndex((cell) => cell !== "") + 1);
  if (!/^[pg]$/i.test(type)) throw new BadCell(`A rule begins with \`p\` or \`g\`, and this begins with ${quoted(type)}. Further policy and role definitions can't be imported.`);
  if (fields[0] === "*") throw new BadCell("`*` as a subject can't be imported. Give the permission to a role, and the role to a group.");
  const subject = readId(idSchema, fields[0] ?? "");
  if (type.toLowerCase() === "g") {
    if (fields.length < 2 || fields.length > 3) throw new BadCell("Expected `g, member, role`, with or without a domain after it.");
    return { line, subject, role: readId(idSchema, fields[1] ?? ""), domain: domainOf(fields[2]) };
  }
  const effect = fields.length > 3 && /^(allow|deny)$/i.test(fields.at(-1) ?? "") ? fields.pop()?.toLowerCase() : "allow";
  if (fields.length < 3 || fields.length > 4) throw new BadCell("Expected `p, subject, object, action`. A domain may follow the subject, and `allow` or `deny` the action.");
  const permission = `${effect === "deny" ? "!" : ""}${nameOf(fields.at(-2))}:*:${nameOf(fields.at(-1))}:always`;
  return { line, subject, permission, domain: domainOf(fields.length === 4 ? fields[1] : undefined) };
}

/**
 * A name that has members is a role, and any other is an actor, whose own rules go into a role of its own. A Casbin role can mean
 * something else in each domain, so it becomes a role for each, assigned in that tenant.
 */
function* translate(sheet: Sheet, rules: readonly Rule[]): Work<void> {
  const roles = new Set(rules.flatMap((rule) => ("role" in rule ? rule.role : [])));
  const grants = rules.filter((rule) => "permission" in rule);
  const grantsHaveDomains = (grants[0]?.domain ?? null) !== null;
  const splitsRoles = grantsHaveDomains || rules.some((rule) => rule.domain !== null && roles.has(rule.subject));
  const domains = [...new Set(rules.flatMap(({ domain }) => domain ?? []))];
  const meanings = new Map<string, string>();

  function roleFor(name: string, domain: string | null): string {
    const own = roles.has(name) ? name : `${name} (own)`;
    const id = checked(idSchema, domain === null || !splitsRoles ? own : `${own}@${domain}`);
    const meaning = pairId(name, splitsRoles ? (domain ?? "") : "");
    if ((meanings.get(id) ?? meaning) !== meaning) throw new BadCell(`Two different roles would both be called ${quoted(id)}. Rename one.`);
    meanings.set(id, meaning);
    sheet.ensure("role", id);
    if (id !== own && !grantsHaveDomains) inherit(id, roleFor(name, null));
    return id;
  }
  const inherit = (role: string, parent: string): unknown => sheet.add("inheritance", { id: pairId(role, parent), role, parent });
  function assign(actor: string, role: string, tenant: string | null): void {
    sheet.ensure("actor", actor);
    sheet.add("assignment", { id: newId(), role, actor, group: null, tenant, expiresAt: null });
  }

  function add(rule: Rule): void {
    const { subject, domain } = rule;
    if ("permission" in rule) {
      // Otherwise a misspelt `deny` would pass for the action of a rule with a domain.
      if ((domain !== null) !== grantsHaveDomains) throw new BadCell(`This rule and the one on line ${grants[0]?.line} have different fields. An effect is \`allow\` or \`deny\`.`);
      const known = meanings.size;
      const role = roleFor(subject, domain);
      if (!roles.has(subject) && meanings.size > known) assign(subject, role, domain);
      sheet.add("permission", { id: newId(), role, string: rule.permission, description: null, metadata: null });
    } else {
      for (const each of domain === null && splitsRoles ? [...(grantsHaveDomains ? [] : [null]), ...domains] : [domain]) {
        if (roles.has(subject)) inherit(roleFor(subject, each), roleFor(rule.role, each));
        else assign(subject, roleFor(rule.role, each), each);
      }
    }
  }

  for (const rule of rules) {
    sheet.line = rule.line;
    yield sheet.attempt(() => add(rule));
  }
  if (domains.length > 0) sheet.notices.push(notice("casbin_domains", `These domains become tenants, which a request must name: ${someOf(domains)}.`));
  const wild = grants.find((rule) => "permission" in rule && /^!?\*|:\*:\*/.test(rule.permission));
  if (wild) sheet.notices.push(notice("casbin_wildcard", "`*` is imported as a wildcard. In Casbin it is one only if the matcher says so.", wild.line));
}

export async function readCasbin(text: string, start: { delimiter: string; line: number }, progress: (fraction: number) => void): Promise<Sheet> {
  const sheet = new Sheet();
  const rules: Rule[] = [];
  function take(cells: string[], line: number): void {
    sheet.line = line;
    if (line < start.line) sheet.notices.push(notice("skipped_line", `${quoted(cells.join(" ").trim())} is above the first rule, and was taken for a title.`, line));
    else sheet.attempt(() => rules.push(ruleOf(cells.slice(cells.findIndex(Boolean)), line)));
  }
  await eachRow(text, { delimiter: start.delimiter, comment: '"?#' }, take, progress);
  await inSlices(translate(sheet, rules));
  return sheet;
}
