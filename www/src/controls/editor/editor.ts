/** What the page needs of a code editor. */

export interface LineMark {
  line: number;
  isFault: boolean;
}

export interface Editor {
  /** Undo brings the text before back. */
  setCode(code: string): void;
  /** Lights a line and scrolls to it. The next change of the text puts it out. */
  mark(mark: LineMark | undefined): void;
}

export interface EditorHost {
  code: string;
  typed(code: string): void;
  run(): void;
}

declare global {
  /** branchline-editor.js leaves it behind. */
  var branchlineEditor: ((parent: Element, host: EditorHost) => Editor) | undefined;
}
