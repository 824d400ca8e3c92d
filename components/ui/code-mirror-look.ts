import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { CodeEditorProps } from "./code-editor-types";

const colour = (name: string): string => `var(--color-${name})`;

const highlighting = syntaxHighlighting(HighlightStyle.define([
  { tag: tags.keyword, color: colour("accent") },
  { tag: tags.string, color: colour("success") },
  { tag: tags.number, color: colour("warning") },
  { tag: tags.propertyName, color: colour("info") },
  { tag: [tags.punctuation, tags.comment], color: colour("muted") },
  { tag: tags.deleted, color: colour("danger"), fontWeight: "700" },
]));

type Rules = readonly (readonly [RegExp, string | null])[];
const quoted = /^"(?:[^"\\]|\\.)*"?/;
const rest: Rules = [[quoted, "string"], [/^-?\d[\d_.]*/, "number"], [/^\w+/, null], [/^[^\w\s"]/, "punctuation"]];
const data: Rules = [[/^"(?:[^"\\]|\\.)*"(?=\s*:)/, "propertyName"], [/^(?:true|false|null)\b/, "keyword"]];

const rules = {
  scope: [[/^(?:and|or|not|in|true|false)\b/, "keyword"], [/^(?:(?:actor|tenant|context|arg|record)\b|\w+(?=\())/, "propertyName"], ...rest],
  json: [...data, ...rest],
  yaml: [[/^#.*/, "comment"], [/^[\w.-]+(?=:(?:\s|$))/, "propertyName"], ...data, ...rest],
} satisfies Record<string, Rules>;

function byRules(list: Rules, stream: StringStream): string | null {
  const rule = list.find(([pattern]) => stream.match(pattern));
  if (!rule) stream.next();
  return rule?.[1] ?? null;
}

/** The same tints as `PermissionString`. The short forms have no instance. */
function permissionToken(stream: StringStream): string | null {
  if (stream.eat(":")) return "punctuation";
  const part = stream.string.slice(0, stream.pos).split(":").length - 1;
  if (part === 0 && stream.match(/^\s*!/)) return "deleted";
  stream.match(/^[^:]+/);
  const tints = stream.string.split(":").length < 4 ? ["keyword", null, "number"] : ["keyword", "propertyName", null, "number", "string"];
  return stream.current() === "*" && tints[part] === "propertyName" ? "punctuation" : (tints[part] ?? null);
}

export function languageOf(name: CodeEditorProps["language"] = "text"): Extension {
  if (name === "text") return [];
  const token = name === "permissions" ? permissionToken : (stream: StringStream) => byRules(rules[name], stream);
  return [StreamLanguage.define({ token }), highlighting];
}

export function themeOf(minLines: number, maxLines: number): Extension {
  return EditorView.theme({
    "&": { fontSize: "12px" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--font-mono)", fontVariantLigatures: "none", lineHeight: "20px", maxHeight: `${maxLines * 20 + 10}px`, borderRadius: "5px" },
    ".cm-content": { padding: "5px 0", minHeight: `${minLines * 20 + 10}px`, caretColor: colour("ink") },
    ".cm-line": { padding: "0 10px" },
    ".cm-placeholder": { color: colour("muted") },
    ".cm-gutters": { background: colour("subtle"), color: colour("muted"), borderColor: colour("line") },
    ".cm-lineNumbers .cm-gutterElement": { padding: "0 8px", minWidth: "32px" },
    ".cm-tooltip": { background: colour("raised"), color: colour("ink"), border: `1px solid ${colour("line-strong")}`, borderRadius: "8px", boxShadow: "var(--shadow-float)", overflow: "hidden" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--font-mono)", padding: "4px", maxHeight: "15em", maxWidth: "min(30rem, 90vw)" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "5px 8px", borderRadius: "5px" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": { background: colour("hover"), color: colour("ink") },
    ".cm-completionMatchedText": { textDecoration: "none", color: colour("accent"), fontWeight: "600" },
    ".cm-completionDetail": { fontFamily: "var(--font-sans)", fontStyle: "normal", color: colour("muted"), marginLeft: "12px" },
    ".cm-diagnostic": { fontFamily: "var(--font-sans)", padding: "6px 10px", maxWidth: "min(28rem, 90vw)" },
    ".cm-diagnostic-error": { borderLeft: `3px solid ${colour("danger")}` },
    ".cm-diagnostic-warning": { borderLeft: `3px solid ${colour("warning")}` },
    ".cm-diagnosticAction": { background: colour("accent-soft"), color: colour("accent"), fontWeight: "500", padding: "2px 6px" },
    ".cm-lintRange": { backgroundImage: "none", paddingBottom: "0", textUnderlineOffset: "3px", textDecorationSkipInk: "none" },
    ".cm-lintRange-error": { backgroundImage: "none", textDecoration: `underline wavy ${colour("danger")}` },
    ".cm-lintRange-warning": { backgroundImage: "none", textDecoration: `underline dotted 2px ${colour("warning")}` },
  });
}
