import { all } from "./dom.js";

/** A page is not told when its user stops a form on the way, so after this long the form may be sent again. */
const RESEND_MILLISECONDS = 30_000;

const TYPED = "typed";

/** @param {ParentNode} root */
const fieldsOf = (root) =>
  /** @type {HTMLInputElement[]} */ (
    all(root, "input:not([type=hidden], [type=file], [type=password]), select, textarea")
  );

/** @param {string} action */
const formsFor = (action) => [...document.forms].filter((form) => form.getAttribute("action") === action);

/** The answer to a refused form is a new page at the form's address. This puts back what was typed. */
export function refillRefusedForm() {
  const sent = JSON.parse(sessionStorage.getItem(TYPED) ?? "null");
  sessionStorage.removeItem(TYPED);
  const refused = sent?.action === location.pathname ? formsFor(sent.action)[sent.place] : undefined;
  if (refused && document.querySelector("main .refusal") && fieldsOf(refused).length === sent.fields.length) {
    for (const [place, field] of fieldsOf(refused).entries()) {
      Object.assign(field, sent.fields[place]);
    }
    refused.closest("details")?.setAttribute("open", "");
    if (refused.closest(".menu")) {
      // An open menu would cover the reason.
      refused.prepend(...all(document, "main > .refusal"));
    }
  }
  document.addEventListener("submit", ({ target: form, defaultPrevented }) => {
    if (!defaultPrevented && form instanceof HTMLFormElement && form.matches("[method=post]")) {
      const action = form.getAttribute("action") ?? "";
      const fields = fieldsOf(form).map(({ value, checked }) => ({ value, checked }));
      try {
        sessionStorage.setItem(TYPED, JSON.stringify({ action, place: formsFor(action).indexOf(form), fields }));
      } catch {
        // The browser has no room, and the form goes all the same.
      }
    }
  });
}

/** A part that fetches itself again keeps its ticks and its open tables. */
export function keepChoicesWhilePolling() {
  /** @param {HTMLElement} details */
  const title = (details) => details.closest(".card")?.querySelector("h2, h3")?.textContent;
  document.addEventListener("htmx:beforeSwap", ({ target: part }) => {
    if (part instanceof HTMLElement && part.matches("[hx-trigger^=every]")) {
      const ticks = new Map(fieldsOf(part).map(({ value, checked }) => [value, checked]));
      const open = all(part, "details[open]").map(title);
      // The swap follows this event at once.
      queueMicrotask(() => {
        const next = document.getElementById(part.id) ?? part;
        for (const field of fieldsOf(next)) {
          field.checked = ticks.get(field.value) ?? field.checked;
        }
        for (const details of all(next, "details")) {
          details.toggleAttribute("open", open.includes(title(details)));
        }
      });
    }
  });
}

/** A form that changes something is sent once, and the second half of a double click does not press a button of the next page. */
export function sendFormsOnce() {
  /** @type {HTMLFormElement | null} */
  let sent = null;
  let sentAt = 0;
  addEventListener("pageshow", () => {
    sent = null;
  });
  document.addEventListener("click", (event) => {
    if (
      event.detail > 1 &&
      event.target instanceof Element &&
      event.target.closest("form[method=post] button:not([type=button])")
    ) {
      event.preventDefault();
    }
  });
  document.addEventListener("submit", (event) => {
    if (!event.defaultPrevented && event.target instanceof HTMLFormElement && event.target.matches("[method=post]")) {
      if (event.target === sent && event.timeStamp - sentAt < RESEND_MILLISECONDS) {
        event.preventDefault();
      } else {
        sent = event.target;
        sentAt = event.timeStamp;
      }
    }
  });
}

/**
 * The server never sees which part of a page its address names.
 * @param {HTMLElement} next the sign-in form's field for that address
 */
export function keepPlaceInPage(next) {
  if (next instanceof HTMLInputElement && !next.value.includes("#")) {
    next.value += location.hash;
  }
}
