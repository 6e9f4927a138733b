import { showChart } from "./chart.js";
import {
  copyNumbersPlainly,
  offerCopying,
  offerMenus,
  offerPrinting,
  offerStepKeys,
  offerTickingAll,
  reportLostRequests,
  revealChange,
  showLocalTime,
} from "./controls.js";
import { all } from "./dom.js";
import { keepChoicesWhilePolling, keepPlaceInPage, refillRefusedForm, sendFormsOnce } from "./forms.js";
import { followSolve } from "./live.js";
import { showMatrix } from "./matrix.js";
import { offerThemes } from "./theme.js";
import { offerUploads } from "./upload.js";

/** @type {Record<string, (element: HTMLElement) => void>} */
const BEHAVIOURS = {
  "time[datetime]": showLocalTime,
  "[data-copy]": offerCopying,
  "[data-print]": offerPrinting,
  "[data-tick-all]": offerTickingAll,
  "[name=next]": keepPlaceInPage,
  "#drop": offerUploads,
  "#editor": async (form) => new (await import("./editor.js")).Editor(form),
  ".chart": showChart,
  ".matrix": showMatrix,
  ".stored-and-full .scroll": revealChange,
  "[data-events]": followSolve,
};

/** @type {WeakSet<HTMLElement>} */
const enlivened = new WeakSet();

/** Gives each element its behaviour once, also those that htmx brings in later. */
function enliven() {
  for (const [selector, behaviour] of Object.entries(BEHAVIOURS)) {
    for (const element of all(document, selector).filter((found) => !enlivened.has(found))) {
      enlivened.add(element);
      behaviour(element);
    }
  }
}

offerThemes();
offerMenus();
sendFormsOnce();
refillRefusedForm();
keepChoicesWhilePolling();
copyNumbersPlainly();
offerStepKeys();
reportLostRequests();
enliven();
document.addEventListener("htmx:afterSwap", enliven);
