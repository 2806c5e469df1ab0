// The text area: CodeMirror, in the book's colours. Tab is left alone, and moves the focus.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { cpp } from "@codemirror/lang-cpp";
import {
  bracketMatching, indentOnInput, indentUnit, syntaxHighlighting,
} from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { Diagnostic } from "../grading/types";

export class Code {
  private readonly view: EditorView;
  private quiet = false;

  constructor(parent: HTMLElement, text: string, label: string,
              on: { edit(text: string): void; check(): void }) {
    const run = () => (on.check(), true);
    // The book's own shortcuts would take keys from the editor, as / does for the search box.
    parent.addEventListener("keydown", (event) => event.stopPropagation());
    this.view = new EditorView({ parent, doc: text, extensions: [
      lintGutter(), lineNumbers(), highlightSpecialChars(), history(), indentOnInput(),
      indentUnit.of("    "), bracketMatching(), closeBrackets(), cpp(),
      syntaxHighlighting(classHighlighter),
      keymap.of([{ key: "Mod-Enter", run }, { key: "Ctrl-Enter", run }, ...closeBracketsKeymap,
                 ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged && !this.quiet) on.edit(this.text);
      }),
    ] });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Changes only the part that differs, so the cursor and the marks elsewhere stay. */
  set text(text: string) {
    const old = this.text;
    if (text === old) return;
    let [from, tail] = [0, 0];
    const shorter = Math.min(old.length, text.length);
    while (from < shorter && old[from] === text[from]) ++from;
    while (from + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) ++tail;
    this.quiet = true;
    this.view.dispatch({
      changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) },
      annotations: isolateHistory.of("full") });
    this.quiet = false;
  }

  focus(): void {
    this.view.focus();
  }

  goTo(line: number, column: number): void {
    this.view.dispatch({ selection: { anchor: this.span(line, column).from },
                         scrollIntoView: true });
    this.focus();
  }

  mark(diagnostics: Diagnostic[]): void {
    const marks = diagnostics.map(({ line, column, severity, message }) =>
      ({ ...this.span(line, column), severity, message }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  /** The word at a column, which is counted in bytes; or the whole line, for column 0. */
  private span(number: number, column: number): { from: number; to: number } {
    const { doc } = this.view.state;
    const { from, to, text } = doc.line(Math.max(1, Math.min(number, doc.lines)));
    if (column < 1) return { from: to - text.trimStart().length, to };
    const before = new TextDecoder().decode(new TextEncoder().encode(text).slice(0, column - 1));
    const word = /^(\w+|.?)/u.exec(text.slice(before.length))![0];
    return { from: from + before.length, to: from + before.length + word.length };
  }
}
