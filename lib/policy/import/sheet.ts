import type { Fault } from "../../base/problem";
import type { Entry } from "../file/entries";
import { exactKey, isGrantKind, normalised, type GrantRow } from "../file/natural-key";
import type { Kind, Rows } from "../rows";
import { quoted } from "../schemas";
import { BadCell } from "./bad-cell";
import { doubtAbout } from "./formatted";

/** An entry that states only some of its row's members. A stored row keeps the others. */
export type Addition = Entry & { stated: readonly string[] };

const blankRows = {
  role: (id: string): Rows["role"] => ({ id, description: null }),
  group: (id: string): Rows["group"] => ({ id, description: null }),
  actor: (id: string): Rows["actor"] => ({ id, name: null, type: "user", disabled: false, attributes: {} }),
};

export const notice = (code: string, detail: string, line?: number): Fault => ({ code, detail, ...(line !== undefined && { meta: { line } }) });

export function someOf(names: readonly string[]): string {
  return names.slice(0, 8).map(quoted).join(", ") + (names.length > 8 ? ` and ${(names.length - 8).toLocaleString("en-US")} more` : "");
}

/** What the rows of a CSV file come to. Each addition's path is its line. */
export class Sheet {
  readonly additions: Addition[] = [];
  readonly faults: Fault[] = [];
  readonly notices: Fault[] = [];
  /** Lines that only say again what an earlier one said. */
  readonly repeats: number[] = [];
  /** In a table of actors, the headings that have no other meaning. */
  readonly attributeColumns: string[] = [];
  readonly #firstLines = new Map<string, number>();
  readonly #doubtedColumns = new Set<string>();
  line = 0;

  /** The line that first had this row, if it isn't new. */
  add<K extends Kind>(kind: K, row: Rows[K], stated: readonly string[] = []): number | undefined {
    const stored = isGrantKind(kind) ? normalised(row as GrantRow) : row;
    const key = `${kind}\0${isGrantKind(kind) ? exactKey(stored as GrantRow) : row.id}`;
    const earlier = this.#firstLines.get(key);
    if (earlier !== undefined) {
      if (isGrantKind(kind)) this.repeats.push(this.line);
      return earlier;
    }
    this.#firstLines.set(key, this.line);
    this.additions.push({ kind, row: stored, path: [this.line], stated } as Addition);
    if (kind === "actor") this.#doubtAttributes((row as Rows["actor"]).attributes);
    return undefined;
  }

  #doubtAttributes(attributes: Rows["actor"]["attributes"]): void {
    for (const title of this.attributeColumns) {
      const value = attributes[title];
      const doubt = typeof value === "string" && !this.#doubtedColumns.has(title) ? doubtAbout(value) : null;
      if (doubt === null) continue;
      this.#doubtedColumns.add(title);
      this.notices.push(notice("formatted_value", `Column ${quoted(title)}: ${doubt} Check the rest of the column too.`, this.line));
    }
  }

  /** Makes it unless it exists. */
  ensure(kind: keyof typeof blankRows, id: string): void {
    this.add(kind, blankRows[kind](id));
  }

  /** Runs `read`, and notes its complaint against the current line. */
  attempt<T>(read: () => T, column?: string): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      this.faults.push(notice(error.code, column === undefined ? error.message : `Column ${quoted(column)}: ${error.message}`, this.line));
      return undefined;
    }
  }
}
