import type { z } from "zod";
import { BadCell } from "./bad-cell";
import { checked, readId } from "./cells";
import type { Header } from "./header";
import { readLiteral } from "./literal";
import type { Sheet } from "./sheet";
import type { DateOrder } from "./tables";

/** One row of a table, read by column name. A bad cell is noted and gives null, so that the row's other cells are checked too. */
export class TableRow {
  readonly sheet: Sheet;
  readonly header: Header;
  readonly cells: readonly string[];
  readonly dateOrder: DateOrder | undefined;
  readonly #faultsBefore: number;

  constructor(sheet: Sheet, header: Header, cells: readonly string[], dateOrder: DateOrder | undefined) {
    this.sheet = sheet;
    this.header = header;
    this.cells = cells;
    this.dateOrder = dateOrder;
    this.#faultsBefore = sheet.faults.length;
  }

  get isSound(): boolean {
    return this.sheet.faults.length === this.#faultsBefore;
  }

  text(column: string): string {
    return this.cells[this.header.columns.get(column) ?? -1] ?? "";
  }

  /** Null for an empty cell. */
  read<T>(column: string, read: (text: string, isLiteral: boolean) => T): T | null {
    const text = this.text(column);
    const literal = readLiteral(text);
    return text === "" ? null : (this.sheet.attempt(() => read(literal ?? text, literal !== null), this.header.titles[this.header.columns.get(column) ?? -1]) ?? null);
  }

  id(column: string, schema: z.ZodType<string>): string | null {
    return this.read(column, (text, isLiteral) => (isLiteral ? checked(schema, text) : readId(schema, text)));
  }

  need(column: string): void {
    if (this.text(column) === "") this.refuse(`This row has no ${column}.`);
  }

  refuse(message: string): void {
    this.sheet.attempt(() => {
      throw new BadCell(message);
    });
  }
}
