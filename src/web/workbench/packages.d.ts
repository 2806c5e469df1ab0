// The little that the editor uses of its packages, so that it can be checked without them.

type Extension = object;
interface Facet<Value> {
  of(value: Value): Extension;
}
interface KeyBinding {
  key: string;
  run(): boolean;
}
interface EditorState {
  doc: { lines: number; line(number: number): { from: number; to: number; text: string } };
}

declare module "@codemirror/view" {
  export class EditorView {
    static contentAttributes: Facet<Record<string, string>>;
    static updateListener: Facet<(update: { docChanged: boolean }) => void>;
    constructor(config: { parent: Element; doc: string; extensions: Extension[] });
    state: EditorState;
    dispatch(transaction: object): void;
    focus(): void;
  }
  export const keymap: Facet<KeyBinding[]>;
  export function highlightSpecialChars(): Extension;
  export function lineNumbers(): Extension;
}

declare module "@codemirror/autocomplete" {
  export const closeBracketsKeymap: KeyBinding[];
  export function closeBrackets(): Extension;
}

declare module "@codemirror/commands" {
  export const defaultKeymap: KeyBinding[];
  export const historyKeymap: KeyBinding[];
  export const isolateHistory: Facet<"full">;
  export function history(): Extension;
}

declare module "@codemirror/lang-cpp" {
  export function cpp(): Extension;
}

declare module "@codemirror/language" {
  export const indentUnit: Facet<string>;
  export function bracketMatching(): Extension;
  export function indentOnInput(): Extension;
  export function syntaxHighlighting(highlighter: object): Extension;
}

declare module "@codemirror/lint" {
  export const lintKeymap: KeyBinding[];
  export function lintGutter(): Extension;
  export function setDiagnostics(state: EditorState, diagnostics: {
    from: number; to: number; severity: "error" | "warning"; message: string }[]): object;
}

declare module "@codemirror/search" {
  export const searchKeymap: KeyBinding[];
}

declare module "@lezer/highlight" {
  export const classHighlighter: object;
}

/** src/web/replay/replay.js, which the build turns into a module. */
declare module "replay" {
  export function mount(parent: HTMLElement, data: object): void;
}

interface Navigator {
  locks: LockManager;
}
