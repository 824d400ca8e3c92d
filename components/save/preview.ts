import type { Span } from "@/lib/base/problem";
import type { Conflict } from "@/lib/policy/edits";
import type { Impact } from "@/lib/policy/impact";
import type { Change, Kind } from "@/lib/policy/rows";

/** A finding, as a form needs it: which row, which member of it, and where in that member's text. */
export interface SaveFinding {
  severity: "error" | "warning";
  code: string;
  message: string;
  hint?: string | null;
  kind?: Kind;
  id?: string;
  member?: string;
  /** Leads to the place inside that member. */
  path?: (string | number)[];
  source?: string;
  span?: Span | null;
}

/** What others have saved to the thing being edited. */
export interface LaterRevision {
  revision: number;
  author: string;
  reason: string | null;
  changes: Change[];
  changeCount: number;
}

export interface BrokenTest {
  name: string;
  detail?: string | null;
  href?: string;
}

export interface Preview {
  /** The revision that it was worked out on. */
  revision: number;
  /** Stands for what the admin was shown. A save goes ahead only if it would still show the same. */
  digest: string;
  findings: SaveFinding[];
  conflicts: Conflict[];
  meanwhile: LaterRevision[];
  /** The first of the `changeCount` changes, cascades included. */
  changes: Change[];
  changeCount: number;
  /** Null while errors or conflicts stand in the way. */
  impact: Impact | null;
  brokenTests: BrokenTest[];
}

export const errorsOf = (preview: Preview): SaveFinding[] => preview.findings.filter(({ severity }) => severity === "error");

export const sentenceOf = ({ message, hint }: Pick<SaveFinding, "message" | "hint">): string => (hint ? `${message} ${hint}` : message);
