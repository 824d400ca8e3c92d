import { nearest } from "../../base/nearest";
import { quoted } from "../schemas";
import { eachRow } from "./csv";
import { spelling, type Header } from "./header";
import { readActorRow } from "./read-actors";
import { readAssignmentRow, readPermissionRow, readShareRow } from "./read-grants";
import { notice, Sheet } from "./sheet";
import { TableRow } from "./table-row";
import { tables, type DateOrder, type TableKind } from "./tables";

const rowReaders: Record<TableKind, (row: TableRow) => void> = { permissions: readPermissionRow, assignments: readAssignmentRow, actors: readActorRow, shares: readShareRow };

/** To drop a column that limits a grant would grant more than the file says. */
const limiting = /expir|valid|until|tenant|deny|effect|scope|condition|active|enabled|disabled|revoked|deleted/;

/** The columns that narrow a grant. A table that has one under another heading loses nothing by leaving this heading out. */
const narrowing = ["tenant", "expiresAt", "resource", "instance", "fieldGroup", "deny"];

const narrows = (title: string, present: Header["columns"]): boolean =>
  narrowing.some((name) => !present.has(name) && [spelling(name), ...(tables.shares.columns[name] ?? [])].includes(spelling(title)));

const termsOfRoles = ["tenant", "expiresat", ...(tables.assignments.columns["expiresAt"] ?? [])];

function checkColumns(sheet: Sheet, { kind, titles, columns, line }: Header): void {
  const used = new Set(columns.values());
  const absent = Object.keys(tables[kind].columns).filter((name) => !columns.has(name));
  for (const [index, title] of titles.entries()) {
    if (title === "" || used.has(index)) continue;
    const refuse = (detail: string): number => sheet.faults.push(notice("unknown_column", detail, line));
    const meant = title.length > 4 ? nearest(spelling(title), absent.filter((name) => limiting.test(name))) : null;
    if (titles.slice(0, index).some((other) => spelling(other) === spelling(title))) refuse(`The column ${quoted(title)} appears twice.`);
    else if (meant !== null) refuse(`The column ${quoted(title)} isn't known. Did you mean \`${meant}\`?`);
    else if (kind === "actors" && columns.has("roles") && termsOfRoles.includes(spelling(title))) {
      refuse(`The column ${quoted(title)} wouldn't limit the roles beside it. Import the roles as a table of assignments, one a row.`);
    } else if (kind === "actors") sheet.attributeColumns.push(title);
    else if (limiting.test(spelling(title)) || narrows(title, columns)) refuse(`The column ${quoted(title)} seems to limit access, and a table of ${kind} has no such column. Rename it or remove it.`);
    else sheet.notices.push(notice("ignored_column", `The column ${quoted(title)} isn't part of a table of ${kind}, and was left out.`, line));
  }
}

export async function readTable(text: string, header: Header, dateOrder: DateOrder | undefined, progress: (fraction: number) => void): Promise<Sheet> {
  const sheet = new Sheet();
  const lines = text.split("\n", header.line);
  for (const [index, line] of lines.slice(0, -1).entries()) {
    const words = line.replace(/^[\s,;|"]+|[,;|"\s]{1,999}$/g, "");
    if (words !== "" && !/^sep=.?$/i.test(words)) sheet.notices.push(notice("skipped_line", `${quoted(words)} is above the header, and was taken for a title.`, index + 1));
  }
  checkColumns(sheet, header);

  function take(cells: string[], line: number): void {
    sheet.line = line;
    const row = new TableRow(sheet, header, cells, dateOrder);
    const stray = cells.find((cell, index) => cell !== "" && !header.titles[index]);
    const isComment = header.titles.length > 1 && cells[0]?.startsWith("# ") === true;
    if (isComment || header.titles.every((title, index) => title === (cells[index] ?? ""))) {
      sheet.notices.push(notice("skipped_line", isComment ? "This was taken for a comment." : "This repeats the header, and was passed over.", line));
    } else if (header.kind === "actors" && /^(grand )?total:?$/i.test(row.text("id")) && row.text("name") + row.text("type") === "") {
      sheet.notices.push(notice("skipped_line", "This was taken for a row of totals. If it is an actor, give it a name.", line));
    } else if (stray !== undefined) row.refuse(`${quoted(stray)} is under no heading. If it belongs to the cell before it, put that cell in quotes.`);
    else rowReaders[header.kind](row);
  }

  await eachRow(text.slice(lines.join("\n").length + 1), { delimiter: header.delimiter, firstLine: header.line + 1 }, take, progress);
  return sheet;
}
