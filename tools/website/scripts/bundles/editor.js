// A CodeMirror editor for Python. editors.js puts it on a page.
import { defaultKeymap, history, historyKeymap, indentLess, indentMore, indentWithTab, isolateHistory, undo } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { Annotation, StateEffect, StateField, Transaction } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], class: "keyword" },
  { tag: tags.number, class: "numeral" },
  { tag: tags.string, class: "string" },
  { tag: tags.comment, class: "comment" },
  { tag: tags.function(tags.definition(tags.variableName)), class: "defined" },
]);

const fromElsewhere = Annotation.define();
const errorLine = StateEffect.define();

// The line of an error is marked until the code is changed.
const markedLine = StateField.define({
  create: () => Decoration.none,
  update(marks, change) {
    const effect = change.effects.find((each) => each.is(errorLine));
    if (!effect) return change.docChanged ? Decoration.none : marks;
    if (!effect.value || effect.value > change.newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: "faulty" }).range(change.newDoc.line(effect.value).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

// The wrapped part of a long line hangs further in than the line's beginning, so that it cannot pass for a new line.
const hangingIndent = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const lines = Array.from({ length: doc.lines }, (_, index) => doc.line(index + 1));
  const hang = ({ text, from }) => Decoration.line({ attributes: { style: `--indent: ${text.search(/\S|$/)}` } }).range(from);
  return Decoration.set(lines.map(hang));
});

function create(parent, { code, attributes, onEdit, onRun }) {
  const run = () => {
    onRun();
    return true;
  };
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      pythonLanguage,
      syntaxHighlighting(COLOURS),
      indentUnit.of("    "),
      indentOnInput(),
      bracketMatching(),
      lineNumbers(),
      history(),
      markedLine,
      hangingIndent,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ ...attributes, tabindex: "0" }),
      keymap.of([{ key: "Mod-Enter", run }, { key: "Shift-Enter", run }, indentWithTab, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !update.transactions.some((each) => each.annotation(fromElsewhere))) onEdit();
      }),
    ],
  });
  const replace = (insert, annotations) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, annotations });
  const inFocus = (command) => () => {
    command(view);
    view.focus();
  };
  return {
    code: () => view.state.doc.toString(),
    type: (text) => replace(text, isolateHistory.of("full")),
    follow: (text) => replace(text, [fromElsewhere.of(true), Transaction.addToHistory.of(false)]),
    markLine: (number) => view.dispatch({ effects: errorLine.of(number) }),
    indent: inFocus(indentMore),
    outdent: inFocus(indentLess),
    undo: inFocus(undo),
  };
}

window.courseLibraries.editor = { create };
