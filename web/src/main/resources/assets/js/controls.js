import { all, one } from "./dom.js";

const MOMENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @type {Record<string, number>} */
const STEP_KEYS = { ArrowLeft: -1, ArrowRight: 1 };

/** @param {HTMLElement} time */
export function showLocalTime(time) {
  time.title = time.textContent;
  time.textContent = MOMENT.format(new Date(time.getAttribute("datetime") ?? ""));
}

/** @param {HTMLElement} button */
export function offerCopying(button) {
  const label = button.textContent;
  const link = button.dataset.copy ?? "";
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(link);
      button.textContent = "Copied";
      setTimeout(() => button.replaceChildren(label), 2000);
    } catch {
      // Browsers keep the clipboard from pages served over plain HTTP.
      prompt("Copy this link", link);
    }
  });
}

/** @param {HTMLElement} button */
export function offerPrinting(button) {
  button.addEventListener("click", () => print());
}

/** Pages set a true minus sign and commas between thousands, which a spreadsheet might not take for a number. */
export function copyNumbersPlainly() {
  document.addEventListener("copy", (event) => {
    const selected = String(getSelection());
    const plain = selected
      .replace(/(?<=^|\s)[−+]?\d{1,3}(,\d{3})+(\.\d+)?(?=$|\s)/g, (number) => number.replaceAll(",", ""))
      .replace(/−(?=\d)/g, "-");
    if (plain !== selected && !document.activeElement?.matches("input, textarea")) {
      event.clipboardData?.setData("text/plain", plain);
      event.preventDefault();
    }
  });
}

/** Closes an open menu on Escape, or on a click elsewhere. */
export function offerMenus() {
  const open = () => all(document, ".menu[open]");
  document.addEventListener("click", (event) => {
    for (const menu of open().filter((found) => !event.composedPath().includes(found))) {
      menu.removeAttribute("open");
    }
  });
  document.addEventListener("keydown", (event) => {
    for (const menu of event.key === "Escape" ? open() : []) {
      menu.removeAttribute("open");
      one(menu, "summary", HTMLElement).focus();
    }
  });
}

/** The arrow keys move through a replay, unless they are scrolling one of its matrices. Presses during a step's loading follow it. */
export function offerStepKeys() {
  let owed = 0;
  let loading = false;
  const move = () => {
    const link = owed === 0 ? null : document.getElementById(owed > 0 ? "step-next" : "step-previous");
    owed = link ? owed - Math.sign(owed) : 0;
    loading = link !== null;
    link?.click();
  };
  document.addEventListener("htmx:afterSettle", move);
  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.addEventListener(failure, () => {
      owed = 0;
      loading = false;
    });
  }
  document.addEventListener("keydown", (event) => {
    const step = document.querySelector(".step-bar") && STEP_KEYS[event.key];
    const focused = document.activeElement;
    const scrolling = focused?.matches(".scroll") && focused.scrollWidth > focused.clientWidth;
    if (step && !scrolling && !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      owed += loading && event.repeat ? 0 : step;
      if (!loading) {
        move();
      }
    }
  });
}

/**
 * Scrolls a matrix that is larger than its frame to the first entry that the step changed.
 * @param {HTMLElement} frame
 */
export function revealChange(frame) {
  const mark = frame.querySelector("mark")?.getBoundingClientRect();
  const seen = frame.getBoundingClientRect();
  if (mark && (mark.right > seen.right || mark.bottom > seen.bottom)) {
    frame.scrollBy(mark.left - seen.left - seen.width / 2, mark.top - seen.top - seen.height / 3);
  }
}

/** htmx leaves the page as it is when a request fails, which would look like a dead button. */
export function reportLostRequests() {
  const alert = one(document, "#lost", HTMLElement);
  for (const name of ["htmx:sendError", "htmx:responseError", "htmx:afterSwap"]) {
    document.addEventListener(name, () => {
      alert.hidden = name === "htmx:afterSwap";
    });
  }
}

/** @param {HTMLElement} button */
export function offerTickingAll(button) {
  button.addEventListener("click", () => {
    for (const box of all(button.closest("form") ?? button, "[type=checkbox]")) {
      Object.assign(box, { checked: true });
    }
  });
}
