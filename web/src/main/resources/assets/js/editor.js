import { post, solve } from "./api.js";
import { all, one, ROOT } from "./dom.js";
import { forgetSpare, keepDraft, latestSpare, loadDraft } from "./draft.js";
import { Pane } from "./pane.js";
import { languageOf } from "./syntax.js";

const PAUSE_MILLISECONDS = 500;

/** @param {number} count @param {string} noun */
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** The page that edits a model: it has the server check the text in each pause, keeps it as a draft, and saves and solves. */
export class Editor {
  /** @type {import("./api.js").Sending | undefined} */
  #checking;
  #timer = 0;
  #saving = false;
  #isKept = true;

  /** @param {HTMLElement} form */
  constructor(form) {
    this.form = form;
    this.problem = form.dataset.problem ?? "";
    this.base = Number(form.dataset.version);
    this.isLatest = form.dataset.version === form.dataset.latest;
    this.panes = all(form, ".pane").map((element, place) => new Pane(element, place > 0, () => this.#changed()));
    this.#restore();
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      void this.#save(event.submitter?.getAttribute("value") === "solve");
    });
    document.addEventListener("keydown", (event) => this.#shortcut(event), true);
    addEventListener("beforeunload", (event) => this.#isKept || event.preventDefault());
    void this.#check();
  }

  get #isChanged() {
    return this.panes.some((pane) => pane.text !== pane.saved);
  }

  /** @param {KeyboardEvent} event */
  #shortcut(event) {
    if ((event.ctrlKey || event.metaKey) && (event.key === "s" || event.key === "Enter")) {
      event.preventDefault();
      event.stopPropagation();
      void this.#save(event.key === "Enter");
    }
  }

  #restore() {
    const draft = loadDraft(this.problem, this.base);
    if (draft) {
      this.#open(draft);
    } else {
      this.#offerSpare();
    }
  }

  /** Text from another tab or version never opens unasked. */
  #offerSpare() {
    const draft = latestSpare(this.problem);
    const banner = one(this.form, ".offered", HTMLElement);
    banner.hidden = !draft;
    if (!draft) {
      return;
    }
    const isOwnVersion = draft.base === this.base;
    one(banner, "span", HTMLElement).textContent =
      `This browser has unsaved text from ${isOwnVersion ? "another tab" : `version ${draft.base}`}.`;
    one(banner, "[data-open]", HTMLElement).onclick = () => {
      forgetSpare(draft);
      keepDraft(this.problem, draft.base, draft.files);
      isOwnVersion
        ? this.#open(draft)
        : location.assign(`${ROOT}/problems/${this.problem}/editor?version=${draft.base}`);
    };
    one(banner, "[data-discard]", HTMLElement).onclick = (click) => {
      // The next draft takes this one's place under the pointer.
      if (click.detail <= 1) {
        forgetSpare(draft);
        this.#offerSpare();
      }
    };
  }

  /** @param {import("./draft.js").Draft} draft */
  #open(draft) {
    const banner = one(this.form, ".restored", HTMLElement);
    for (const [place, [name, text]] of draft.files.entries()) {
      const pane = (place > 0 && this.panes.find(({ fileName }) => fileName === name)) || this.panes[place];
      if (pane) {
        pane.text = text;
      }
    }
    banner.hidden = !this.#isChanged;
    one(banner, "button", HTMLElement).addEventListener("click", () => {
      for (const pane of this.panes) {
        pane.text = pane.saved;
      }
      banner.hidden = true;
    });
  }

  #changed() {
    /** @type {[string, string][]} */
    const files = this.panes.map((pane) => [pane.fileName, pane.text]);
    this.#isKept = keepDraft(this.problem, this.base, this.#isChanged ? files : null);
    one(this.form, ".offered", HTMLElement).hidden = true;
    if (this.problem !== "" && this.#isChanged && location.search === "") {
      // A reload must open this version and its draft, even if a colleague has saved another.
      history.replaceState(null, "", `${ROOT}/problems/${this.problem}/editor?version=${this.base}`);
    }
    if (languageOf(this.panes[0]?.text ?? "") === "mathprog") {
      one(this.form, ".data-panes", HTMLElement).hidden = false;
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), PAUSE_MILLISECONDS);
  }

  #files() {
    const fields = new FormData();
    for (const pane of this.panes.filter(({ isData, text }) => !isData || text.trim() !== "")) {
      fields.append(pane.isData ? "data" : "model", new File([pane.text], pane.fileName));
    }
    return fields;
  }

  #stopChecking() {
    clearTimeout(this.#timer);
    this.#checking?.cancel();
    this.#checking = undefined;
  }

  async #check() {
    this.#stopChecking();
    if (this.panes[0]?.text.trim() === "") {
      this.#show("", {});
      return;
    }
    const checking = post(`${ROOT}/api/check`, this.#files());
    this.#checking = checking;
    const { body } = await checking.answer;
    if (this.#checking !== checking) {
      return;
    }
    this.#checking = undefined;
    if (body.readable) {
      const size = [counted(body.rows, "row"), counted(body.columns, "column"), counted(body.nonzeros, "nonzero")];
      this.#show([`No mistakes: ${size.join(", ")}.`, ...body.notices].join(" "), {});
    } else if (body.readable === false) {
      this.#show(body.error, body);
    } else {
      this.#show("The text could not be checked as you type. Saving checks it in full.", {});
    }
  }

  /** @param {boolean} thenSolve */
  async #save(thenSolve) {
    if (this.#saving) {
      return;
    }
    this.#saving = true;
    this.#stopChecking();
    const isNew = this.problem === "";
    const isSaved = (!isNew && this.isLatest && !this.#isChanged) || (await this.#send());
    if (isSaved && thenSolve) {
      const { status, body } = await solve(this.problem, this.base);
      status === 202 ? location.assign(`${ROOT}/solves/${body.id}`) : this.#show(body.error, body);
    } else if (isSaved && isNew) {
      location.assign(`${ROOT}/problems/${this.problem}/editor`);
    }
    this.#saving = false;
  }

  /** Tells whether the text is now a version. What is typed meanwhile stays a draft. */
  async #send() {
    const texts = this.panes.map((pane) => pane.text);
    const fields = this.#files();
    if (this.problem === "") {
      fields.set("name", one(this.form, "[name=name]", HTMLInputElement).value.trim() || "My model");
    } else {
      fields.set("base", String(this.base));
    }
    const sending = post(
      this.problem === "" ? `${ROOT}/api/problems` : `${ROOT}/api/problems/${this.problem}/versions`,
      fields,
    );
    const cancel = one(this.form, "[data-cancel]", HTMLElement);
    Object.assign(cancel, { hidden: false, onclick: sending.cancel });
    this.#show("Saving.", {});
    const { status, body } = await sending.answer;
    cancel.hidden = true;
    if (status !== 201) {
      this.#show(body.error, body)?.goTo(body.line);
      return false;
    }
    keepDraft(this.problem, this.base, null);
    Object.assign(this, { problem: body.id, base: body.version, isLatest: true });
    document.getElementById("base")?.replaceChildren(String(this.base));
    document.getElementById("drop")?.setAttribute("data-base", String(this.base));
    history.replaceState(null, "", `${ROOT}/problems/${this.problem}/editor`);
    this.panes.forEach((pane, place) => {
      pane.saved = texts[place] ?? "";
    });
    this.#changed();
    this.#stopChecking();
    one(this.form, ".restored", HTMLElement).hidden = true;
    this.#show([`Saved as version ${body.version}.`, ...body.notices].join(" "), {});
    return true;
  }

  /**
   * Shows a message, and marks the line that a refusal names.
   * @param {string} message
   * @param {{error?: string, file?: string, line?: number}} refusal
   * @returns {Pane | undefined} the one that has that line
   */
  #show(message, { error, file, line }) {
    const status = one(this.form, ".checked", HTMLElement);
    status.textContent = message;
    status.classList.toggle("refusal", error !== undefined);
    const atFault = line ? this.panes.find((pane) => pane.fileName === file) : undefined;
    for (const pane of this.panes) {
      pane.mark(pane === atFault ? (line ?? 0) : 0, message);
    }
    return atFault;
  }
}
