/** CodeMirror, set up for the effect language and in the theme's colours. */
import { autocompletion, closeBrackets, completeFromList, ifNotIn } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { localCompletionSource, pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, HighlightStyle, indentOnInput } from "@codemirror/language";
import { indentUnit, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Mistake, Word } from "../api";
import { text } from "../texts";

const highlighting = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--codemirror-keyword, #6262ff)" },
  { tag: tags.string, color: "var(--codemirror-string, #07a)" },
  { tag: [tags.number, tags.bool], color: "var(--codemirror-number, #ca7841)" },
  { tag: tags.comment, color: "var(--secondary-text-color)", fontStyle: "italic" },
  { tag: tags.function(tags.variableName), color: "var(--codemirror-def, #8d6ace)" },
]);

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--ha-font-family-code, monospace)", lineHeight: "1.6" },
  ".cm-content": { padding: "8px 0", caretColor: "var(--primary-text-color)" },
  ".cm-gutters": { border: "0", background: "var(--soft)", color: "var(--secondary-text-color)" },
  ".cm-tooltip": {
    border: "1px solid var(--divider-color)",
    borderRadius: "6px",
    background: "var(--card-background-color)",
  },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--primary-color)" },
});

export function createCode(
  parent: Element,
  source: string,
  words: Word[],
  onChange: () => void,
): EditorView {
  const completions = words.map(({ name, parameters, help }) => ({
    label: name,
    detail: parameters ? `(${parameters.join(", ")})` : undefined,
    info: help || undefined,
  }));
  const builtIn = ifNotIn(["String", "Comment"], completeFromList(completions));
  return new EditorView({
    parent,
    doc: source,
    extensions: [
      pythonLanguage,
      indentUnit.of("    "),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ override: [builtIn, localCompletionSource], icons: false }),
      history(),
      lineNumbers(),
      EditorView.lineWrapping,
      lintGutter(),
      // Tab is left to move the focus, so that the keyboard is never trapped.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      syntaxHighlighting(highlighting),
      theme,
      EditorView.contentAttributes.of({ "aria-label": text("code") }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) onChange();
      }),
    ],
  });
}

export function markMistake(view: EditorView, mistake?: Mistake): void {
  const { state } = view;
  const marks = (mistake ? [mistake] : []).map(({ line, column, message }) => {
    const place = state.doc.line(Math.min(Math.max(line, 1), state.doc.lines));
    // Python counts an emoji as one character, and JavaScript as two.
    const before = Array.from(place.text).slice(0, Math.max(column - 1, 0));
    const from = place.from + before.join("").length;
    return { from, to: state.wordAt(from)?.to ?? place.to, severity: "error" as const, message };
  });
  view.dispatch(setDiagnostics(state, marks));
}
