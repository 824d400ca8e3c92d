import type { Finding } from "../../engine/finding";
import type { Kind, Row } from "../rows";
import type { Snapshot } from "../snapshot";

/** Where a finding is: a row, perhaps one of its members, and a path inside that member. */
export interface Place {
  kind: Kind;
  id: string;
  member?: string;
  path?: (string | number)[];
}

export type RowFinding = Finding & Place;

const mostErrors = 10_000;
const mostWarnings = 1_000;

/** Gathers what linting finds in a policy. The rows in focus are those that the writer gave. */
export class Findings {
  readonly policy: Snapshot;
  readonly inFocus: (kind: Kind, row: Row) => boolean;
  readonly #errors: RowFinding[] = [];
  readonly #warnings: RowFinding[] = [];

  constructor(policy: Snapshot, inFocus: (kind: Kind, row: Row) => boolean) {
    this.policy = policy;
    this.inFocus = inFocus;
  }

  get wantsErrors(): boolean {
    return this.#errors.length < mostErrors;
  }

  get wantsWarnings(): boolean {
    return this.#warnings.length < mostWarnings;
  }

  /** A name that is missing from a row out of focus wasn't misspelt: what it names is being removed. */
  add(finding: Finding, place: Place): void {
    if (finding.severity === "warning") return void (this.wantsWarnings && this.#warnings.push({ ...finding, ...place }));
    if (!this.wantsErrors) return;
    const row = this.policy.get(place.kind, place.id);
    if (!row || this.inFocus(place.kind, row) || !finding.code.startsWith("unknown_")) return void this.#errors.push({ ...finding, ...place });
    const { fix: _fix, ...rest } = finding;
    const message = `This would remove something that ${describeRow(place.kind, row)} still uses. ${finding.message}`;
    this.#errors.push({ ...rest, ...place, code: "in_use", message, hint: "Change or remove that first." });
  }

  /** Errors first. */
  list(): RowFinding[] {
    return [...this.#errors, ...this.#warnings];
  }
}

function describeRow(kind: Kind, row: Row): string {
  if (kind === "share" || kind === "assignment" || kind === "membership") {
    const { actor, group } = row as { actor: string | null; group: string | null };
    return `${kind === "assignment" ? "an" : "a"} ${kind} of \`${actor ?? group}\``;
  }
  if ("role" in row) return `the role \`${row.role}\``;
  if (!("name" in row) || kind === "actor") return `the ${kind} \`${row.id}\``;
  return `the ${kind === "fieldGroup" ? "field group" : "scope"} \`${row.name}\` of \`${row.id.split("|")[0]}\``;
}
