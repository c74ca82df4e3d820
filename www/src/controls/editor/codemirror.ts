/** The entry point of branchline-editor.js. */

import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { StateEffect, StateField, Transaction } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { LineMark } from "./editor.js";

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: tags.keyword, color: "light-dark(#7a30b0, #d4a5ff)" },
  { tag: [tags.string, tags.special(tags.string)], color: "light-dark(#056147, #6fdcb5)" },
  { tag: [tags.number, tags.bool, tags.null], color: "light-dark(#964400, #ffb877)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: "light-dark(#0a55ab, #8cc3ff)" },
]);

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit" },
  ".cm-content": { caretColor: "var(--ink)" },
  ".cm-gutters": { border: "0", background: "var(--paper)", color: "var(--muted)" },
  ".live": { background: "var(--wash)", boxShadow: "inset 3px 0 var(--accent)" },
  ".fault": {
    background: "color-mix(in srgb, var(--bad) 12%, transparent)",
    boxShadow: "inset 3px 0 var(--bad)",
    textDecoration: "underline wavy var(--bad) 1px",
  },
  ".cm-tooltip": { border: "1px solid var(--line)", background: "var(--panel)" },
});

const setMark = StateEffect.define<LineMark | undefined>();

const marked = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((effect) => effect.is(setMark));
    if (!effect) return docChanged ? Decoration.none : marks;
    const mark: LineMark | undefined = effect.value;
    if (!mark) return Decoration.none;
    return Decoration.set(
      Decoration.line({ class: mark.isFault ? "fault" : "live" }).range(newDoc.line(mark.line).from),
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

globalThis.branchlineEditor = (parent, host) => {
  const run = () => {
    host.run();
    return true;
  };
  const view = new EditorView({
    parent,
    doc: host.code,
    extensions: [
      [lineNumbers(), history(), indentOnInput(), bracketMatching(), closeBrackets(), autocompletion()],
      [javascript(), syntaxHighlighting(colours), theme, marked],
      keymap.of([{ key: "Mod-Enter", run }, ...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, indentWithTab]),
      EditorView.contentAttributes.of({ "aria-label": "Code", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        const isTyped = transactions.some((change) => !change.annotation(Transaction.remote));
        if (docChanged && isTyped) host.typed(state.doc.toString());
      }),
    ],
  });
  return {
    setCode(code) {
      const { doc } = view.state;
      if (view.state.toText(code).eq(doc)) return;
      const annotations = [Transaction.remote.of(true), isolateHistory.of("full")];
      view.dispatch({ changes: { from: 0, to: doc.length, insert: code }, annotations });
    },
    mark(wanted) {
      const { doc } = view.state;
      const mark = wanted && { ...wanted, line: Math.min(Math.max(1, Math.floor(wanted.line)), doc.lines) };
      view.dispatch({ effects: setMark.of(mark) });
      if (!mark) return;
      // The editor's own scrolling would move the page around it too.
      const [{ top, bottom }, box] = [view.lineBlockAt(doc.line(mark.line).from), view.scrollDOM];
      if (top < box.scrollTop || bottom + 8 > box.scrollTop + box.clientHeight)
        box.scrollTop = top - box.clientHeight / 2;
    },
  };
};
