import { describeRow, differences, valueText } from "../../policy/describe-row";
import type { Plan, Warnings } from "../../policy/plan";
import type { Change } from "../../policy/rows";
import { count, faultLine, inFile } from "./outcome";

const effects = { gain: ["+", "gains", "gain"], loss: ["-", "loses", "lose"], change: ["~", "has changed access to", "have changed access to"] } as const;

const more = (left: number): string[] => (left > 0 ? [`  and ${left.toLocaleString("en")} more`] : []);
const section = (title: string, lines: string[]): string[] => (lines.length === 0 ? [] : [title, ...lines, ""]);

function changeLines(change: Change): string[] {
  const { before, after } = change;
  const details = before && after ? differences(before, after).map((each) => `      ${each.name}: ${valueText(each.before)} -> ${valueText(each.after)}`) : [];
  return [`  ${before === null ? "+" : after === null ? "-" : "~"} ${describeRow(change)}`, ...details];
}

function impactLines({ effect, resource, action, tenant, exceptTenants, before, after, count: total, actors }: Plan["impact"]["lines"][number]): string[] {
  const [sign, one, many] = effects[effect];
  const names = actors.slice(0, 10).map(({ id }) => id);
  const who = names.join(", ") + (total > names.length ? ` and ${(total - names.length).toLocaleString("en")} more` : "");
  const where = tenant !== null ? ` in tenant ${tenant}` : exceptTenants.length > 0 ? `, except in ${exceptTenants.join(", ")}` : "";
  return [`  ${sign} ${who} ${total === 1 ? one : many} ${resource}:${action}${where}`, `      ${before} -> ${after}`];
}

function warningLines(file: string, { warnings, warningCount }: Warnings): string[] {
  return [...inFile(file, warnings).map((fault) => faultLine(fault, "warning")), ...more(warningCount - warnings.length)];
}

export function planLines(file: string, plan: Plan): string[] {
  const { changes, changeCount, counts, impact, brokenTests } = plan;
  const total = (member: "added" | "changed" | "removed"): string => counts.reduce((sum, tally) => sum + tally[member], 0).toLocaleString("en");
  const against = plan.revision > 0 ? ` against revision ${plan.revision}` : "";
  const summary = `${count(changeCount, "change")}${against}: ${total("added")} to add, ${total("changed")} to change, ${total("removed")} to remove.`;
  const records = impact.records > 0 ? [`  This changes ${count(impact.records, "known record")}, so checks that send only an id may be answered differently.`] : [];
  const access = [...impact.lines.flatMap(impactLines), ...more(impact.omitted), ...records];
  return [
    ...section("Changes", [...changes.flatMap(changeLines), ...more(changeCount - changes.length)]),
    ...section("Access", access.length === 0 && changeCount > 0 ? ["  Nobody gains or loses access."] : access),
    ...section("Tests that would break", brokenTests.map(({ name, detail }) => `  ${name}: ${detail}`)),
    ...section("Warnings", warningLines(file, plan)),
    changeCount === 0 ? `No changes${against}.` : summary,
  ];
}
