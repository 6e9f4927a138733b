import { post } from "./api.js";
import { one, ROOT } from "./dom.js";

const MEGABYTES = new Intl.NumberFormat("en", { style: "unit", unit: "megabyte", maximumFractionDigits: 1 });

/**
 * Takes a model's files, and perhaps a .dec file with it, from the file chooser or from a drop anywhere on the page.
 * @param {HTMLElement} zone
 */
export function offerUploads(zone) {
  const chooser = one(zone, "[type=file]", HTMLInputElement);
  chooser.addEventListener("change", () => {
    void upload(zone, [...(chooser.files ?? [])]);
    chooser.value = "";
  });
  for (const name of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(name, (event) => {
      if (event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        zone.classList.toggle("over", name === "dragover");
        void upload(zone, name === "drop" ? [...event.dataTransfer.files] : []);
      }
    });
  }
}

/**
 * @param {HTMLElement} zone
 * @param {File[]} files
 */
async function upload(zone, files) {
  const decs = files.filter((file) => /\.dec(\.(gz|bz2|xz))?$/i.test(file.name));
  const parts = files.filter((file) => !decs.includes(file));
  if (parts.length > 0 && decs.length <= 1) {
    const fields = new FormData();
    for (const part of parts) {
      fields.append("model", part);
    }
    if (zone.dataset.base) {
      fields.set("base", zone.dataset.base);
    }
    if (decs[0]) {
      fields.set("dec", decs[0]);
    }
    const sheets = await modelSheets(zone, parts);
    one(zone, "[name=sheet]", HTMLSelectElement).replaceChildren(...sheets.map((sheet) => new Option(sheet, sheet)));
    ask(zone, ".sheets", sheets.length > 1, fields);
    const refusal = sheets.length > 1 ? "" : await add(zone, fields);
    ask(zone, ".sampling", refusal.includes("scenarios, too many to list"), fields);
  } else if (files.length > 0) {
    refuse(zone, "Give one model at a time, with its .dec file if it has one.");
  }
}

/**
 * @param {HTMLElement} zone
 * @param {File[]} files
 * @returns {Promise<string[]>} none unless the file is a workbook
 */
async function modelSheets(zone, [file, ...others]) {
  if (!file || others.length > 0 || !/\.xls[xm]?$/i.test(file.name)) {
    return [];
  }
  const fields = new FormData();
  fields.set("model", file);
  return (await send(zone, `${ROOT}/api/sheets`, fields))?.body.sheets ?? [];
}

/**
 * Shows a form, if it is needed, that sends the same files with its own fields added.
 * @param {HTMLElement} zone
 * @param {string} selector
 * @param {boolean} needed
 * @param {FormData} fields
 */
function ask(zone, selector, needed, fields) {
  const form = one(zone, selector, HTMLFormElement);
  form.hidden = !needed;
  form.onsubmit = (event) => {
    event.preventDefault();
    new FormData(form).forEach((value, name) => {
      fields.set(name, value);
    });
    void add(zone, fields);
  };
}

/**
 * Opens the new problem or version, or shows why there is none.
 * @param {HTMLElement} zone
 * @param {FormData} fields
 * @returns {Promise<string>} the refusal, if any
 */
async function add(zone, fields) {
  const answer = await send(zone, zone.dataset.address ?? "", fields);
  if (answer?.status === 201) {
    location.assign(`${ROOT}/problems/${answer.body.id}`);
  }
  const refusal = answer?.body.error ?? "";
  refuse(zone, refusal);
  return refusal;
}

/**
 * Sends files under a progress bar, unless others are on their way.
 * @param {HTMLElement} zone
 * @param {string} address
 * @param {FormData} fields
 */
async function send(zone, address, fields) {
  const sending = one(zone, ".sending", HTMLElement);
  if (!sending.hidden) {
    return undefined;
  }
  refuse(zone, "");
  sending.hidden = false;
  const { answer, cancel } = post(address, fields, (transfer) => showProgress(sending, transfer));
  one(sending, "button", HTMLButtonElement).onclick = cancel;
  await answer;
  sending.hidden = true;
  return answer;
}

/**
 * @param {HTMLElement} sending
 * @param {XMLHttpRequestUpload} transfer
 */
function showProgress(sending, transfer) {
  const bar = one(sending, "progress", HTMLProgressElement);
  const status = one(sending, "span", HTMLElement);
  bar.value = 0;
  status.textContent = "Sending";
  transfer.addEventListener("progress", ({ loaded, total }) => {
    bar.value = total > 0 ? loaded / total : 0;
    status.textContent = `Sent ${MEGABYTES.format(loaded / 1e6)} of ${MEGABYTES.format(total / 1e6)}`;
  });
  transfer.addEventListener("load", () => {
    bar.removeAttribute("value");
    status.textContent = "Reading the model and finding its blocks";
  });
}

/**
 * @param {HTMLElement} place
 * @param {string} message empty to clear the last one
 */
function refuse(place, message) {
  const alert = one(place, ".feedback .refusal", HTMLElement);
  alert.textContent = message;
  alert.hidden = message === "";
}
