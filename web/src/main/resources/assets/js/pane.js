import { one } from "./dom.js";
import { languageOf, modeOf } from "./syntax.js";

/** One file in an Ace editor, in the place of its text area. */
export class Pane {
  /** @type {import("./syntax.js").Language | undefined} */
  #language;

  /**
   * @param {HTMLElement} element
   * @param {boolean} isData
   * @param {() => void} changed
   */
  constructor(element, isData, changed) {
    const area = one(element, "textarea", HTMLTextAreaElement);
    const host = document.createElement("div");
    area.replaceWith(host);
    this.fileName = element.dataset.file ?? "";
    this.isData = isData;
    /** The text of the version on the server. */
    this.saved = area.value;
    ace.config.set("useStrictCSP", true);
    this.editor = ace.edit(host, {
      value: area.value,
      placeholder: area.placeholder,
      useWorker: false,
      showPrintMargin: false,
      showFoldWidgets: false,
      tabSize: 2,
      enableKeyboardAccessibility: true,
      textInputAriaLabel: area.ariaLabel ?? "",
    });
    this.#highlight();
    this.editor.on("input", () => this.#highlight());
    this.editor.on("change", changed);
  }

  get text() {
    return this.editor.getValue();
  }

  set text(text) {
    this.editor.setValue(text, -1);
  }

  /**
   * Marks the line at fault, or none if it is 0.
   * @param {number} line
   * @param {string} message
   */
  mark(line, message) {
    const { session } = this.editor;
    const row = Math.min(line, session.getLength()) - 1;
    session.setAnnotations(line > 0 ? [{ row, column: 0, text: message, type: "error" }] : []);
    for (const marker of Object.values(session.getMarkers(false)).filter(({ clazz }) => clazz === "bad-line")) {
      session.removeMarker(marker.id ?? 0);
    }
    if (line > 0) {
      session.addMarker(new ace.Range(row, 0, row, 1), "bad-line", "fullLine", false);
    }
  }

  /** @param {number} line */
  goTo(line) {
    this.editor.gotoLine(line, 0, false);
    this.editor.focus();
  }

  #highlight() {
    const language = this.isData ? "mathprog" : languageOf(this.text);
    if (language !== this.#language) {
      this.#language = language;
      this.editor.session.setMode(modeOf(language));
    }
  }
}
