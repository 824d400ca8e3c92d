"use client";

import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { forceLinting, linter, lintKeymap } from "@codemirror/lint";
import { Annotation, Compartment, EditorState, StateEffect, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { use, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import type { CodeEditorProps } from "./code-editor-types";
import { completionOf, diagnosticOf, smallestChange } from "./code-mirror-bridge";
import { languageOf, themeOf } from "./code-mirror-look";
import { useControlProps } from "./field-context";
import { NonceContext } from "./nonce";

type Props = CodeEditorProps & { minLines: number; maxLines: number };

const fromProps = Annotation.define<true>();
const lintChanged = StateEffect.define<null>();

function extensionsOf(current: () => Props): Extension {
  const { singleLine, language, minLines, maxLines } = current();
  const submit = (): boolean => {
    current().onSubmit?.();
    return true;
  };
  return [
    history(),
    themeOf(minLines, maxLines),
    languageOf(language),
    current().lineNumbers ? lineNumbers() : singleLine ? [] : EditorView.lineWrapping,
    singleLine ? EditorState.transactionFilter.of((change) => (change.newDoc.lines === 1 ? change : [change, { changes: { from: 0, to: change.newDoc.length, insert: change.newDoc.sliceString(0, undefined, " ") }, sequential: true }])) : [],
    autocompletion({
      icons: false,
      override: [async ({ state, pos }) => {
        const found = await current().complete?.(state.doc.toString(), pos);
        return found ? { from: found.from, options: found.options.map(completionOf) } : null;
      }],
    }),
    linter(async ({ state }) => ((await current().lint?.(state.doc.toString())) ?? []).map((remark) => diagnosticOf(remark, state.doc.length)), {
      delay: 250,
      needsRefresh: (update) => update.transactions.some(({ effects }) => effects.some((effect) => effect.is(lintChanged))),
    }),
    keymap.of([{ key: singleLine ? "Enter" : "Mod-Enter", run: submit }, { key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
    EditorView.updateListener.of(({ docChanged, selectionSet, transactions, state }) => {
      if (docChanged && !transactions.some((change) => change.annotation(fromProps))) current().onChange?.(state.doc.toString());
      if (docChanged || selectionSet) current().onCursor?.(state.selection.main.head);
    }),
  ];
}

export default function CodeMirror(props: Props): ReactNode {
  const { value, label, readOnly = false, placeholder: example = "", lint, reveal } = props;
  const { id, "aria-labelledby": labelledBy, "aria-describedby": describedBy, "aria-invalid": invalid } = useControlProps();
  const nonce = use(NonceContext);
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef(props);
  const [settings] = useState(() => new Compartment());

  useLayoutEffect(() => {
    latest.current = props;
  });

  useLayoutEffect(() => {
    const extensions = [extensionsOf(() => latest.current), settings.of([]), nonce ? EditorView.cspNonce.of(nonce) : []];
    const created = new EditorView({ doc: latest.current.value, extensions, parent: host.current ?? undefined });
    view.current = created;
    forceLinting(created);
    return () => created.destroy();
  }, [settings, nonce]);

  useLayoutEffect(() => {
    const attributes = { id, tabindex: "0", "aria-label": label, "aria-labelledby": labelledBy, "aria-describedby": describedBy, "aria-invalid": invalid && "true" };
    const given = Object.fromEntries(Object.entries(attributes).filter((entry): entry is [string, string] => Boolean(entry[1])));
    view.current?.dispatch({ effects: settings.reconfigure([EditorView.contentAttributes.of(given), EditorState.readOnly.of(readOnly), example ? placeholder(example) : []]) });
  }, [settings, nonce, id, label, labelledBy, describedBy, invalid, readOnly, example]);

  useLayoutEffect(() => {
    const shown = view.current?.state.doc.toString() ?? value;
    if (shown !== value) view.current?.dispatch({ changes: smallestChange(shown, value), annotations: fromProps.of(true) });
  }, [value]);

  useEffect(() => view.current?.dispatch({ effects: lintChanged.of(null) }), [lint]);

  useEffect(() => {
    if (!reveal || !view.current) return;
    const { length } = view.current.state.doc;
    view.current.dispatch({ selection: { anchor: Math.min(reveal.start, length), head: Math.min(reveal.end, length) }, scrollIntoView: true });
    view.current.focus();
  }, [reveal]);

  return <div ref={host} />;
}
