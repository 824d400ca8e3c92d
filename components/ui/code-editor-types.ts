import type { Span } from "@/lib/base/problem";

export interface Suggestion {
  label: string;
  detail?: string;
  /** What is inserted, if that isn't the label. */
  apply?: string;
  /** Offers the next suggestions as soon as this one is taken. */
  continues?: boolean;
  /** Lists it after the others that match as well. */
  last?: boolean;
}

/** The editor narrows `options` by what has been typed since the offset `from`. */
export interface Suggestions {
  from: number;
  options: readonly Suggestion[];
}

export interface Remark {
  span: Span;
  message: string;
  severity?: "error" | "warning";
  /** Each replaces its `span`, or else the remark's. */
  fixes?: readonly { label: string; insert: string; span?: Span }[];
}

export interface CodeEditorProps {
  value: string;
  onChange?: (value: string) => void;
  /** Needed unless the editor is inside a `Field`. */
  label?: string;
  language?: "permissions" | "scope" | "json" | "yaml" | "text";
  placeholder?: string;
  complete?: (text: string, offset: number) => Suggestions | null | Promise<Suggestions | null>;
  /** Runs again when the text changes, and when this function does. */
  lint?: (text: string) => readonly Remark[] | Promise<readonly Remark[]>;
  /** Called on Enter in a single line, and otherwise on Ctrl/⌘-Enter. */
  onSubmit?: () => void;
  /** Given the cursor's offset whenever it moves. */
  onCursor?: (offset: number) => void;
  singleLine?: boolean;
  lineNumbers?: boolean;
  readOnly?: boolean;
  /** The editor grows with its text between these, and then scrolls. */
  minLines?: number;
  maxLines?: number;
  /** Selects this stretch and scrolls to it whenever a new object is given. */
  reveal?: Span | null;
  className?: string;
}
