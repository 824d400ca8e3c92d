import type { Kind, Rows } from "../rows";
import type { Path } from "../text/tree";
import { Walker } from "../text/walker";

/** A row, and the place in the file that gave it. */
export type Entry<K extends Kind = Kind> = { [Each in K]: { kind: Each; row: Rows[Each]; path: Path } }[K];

export class FileReader extends Walker {
  readonly entries: Entry[] = [];

  add<K extends Kind>(kind: K, row: Rows[K], path: Path): void {
    this.entries.push({ kind, row, path } as Entry);
  }
}
