import { insertCompletionText, startCompletion, type Completion } from "@codemirror/autocomplete";
import type { Diagnostic } from "@codemirror/lint";
import type { ChangeSpec } from "@codemirror/state";
import type { Remark, Suggestion } from "./code-editor-types";

export function completionOf({ label, detail, apply = label, continues, last }: Suggestion): Completion {
  const shown = { label, detail, boost: last ? -1 : 0 };
  if (!continues) return { ...shown, apply };
  return {
    ...shown,
    apply(view, _completion, from, to) {
      view.dispatch(insertCompletionText(view.state, apply, from, to));
      startCompletion(view);
    },
  };
}

export function diagnosticOf({ span, message, severity = "error", fixes = [] }: Remark, length: number): Diagnostic {
  const start = Math.min(span.start, length);
  const actions = fixes.map(({ label, insert, span: target = span }) => ({
    name: label.replaceAll("`", ""),
    // `from` is where the remark is now, after whatever has been typed since.
    apply: (view, from) => view.dispatch({ changes: { from: target.start + from - start, to: Math.min(target.end + from - start, view.state.doc.length), insert } }),
  }) satisfies NonNullable<Diagnostic["actions"]>[number]);
  return { from: start, to: Math.max(start, Math.min(span.end, length)), message: message.replaceAll("`", ""), severity, actions };
}

/** The one replacement that turns `before` into `after`, which leaves the cursor and the scroll position where they were. */
export function smallestChange(before: string, after: string): ChangeSpec {
  const most = Math.min(before.length, after.length);
  let head = 0;
  while (head < most && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < most - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
