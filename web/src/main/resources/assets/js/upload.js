import { one } from "./dom.js";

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
 * Sends the editor's text as a file. If it is refused it stays, with the line that the refusal names marked.
 * @param {HTMLElement} form
 */
export function offerPasting(form) {
  const editor = one(form, "textarea", HTMLTextAreaElement);
  const marker = one(form, ".bad-line", HTMLElement);
  const followScrolling = () => marker.style.setProperty("--scrolled", `${editor.scrollTop}px`);
  editor.addEventListener("scroll", followScrolling);
  editor.addEventListener("input", () => {
    marker.hidden = true;
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const fields = new FormData();
    fields.set("model", new File([editor.value], "pasted.txt"));
    fields.set("name", one(form, "[name=name]", HTMLInputElement).value.trim() || "Pasted model");
    const line = Number((await send(form, fields))?.match(/^pasted\.txt, line (\d+)/)?.[1] ?? 0);
    marker.hidden = line === 0;
    if (line > 0) {
      marker.style.setProperty("--number", String(line));
      goToLine(editor, line);
      followScrolling();
    }
  });
}

/**
 * @param {HTMLTextAreaElement} editor
 * @param {number} line counted from 1
 */
function goToLine(editor, line) {
  const start = editor.value.split("\n", line - 1).reduce((length, text) => length + text.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start);
  editor.scrollTop = line * Number.parseFloat(getComputedStyle(editor).lineHeight) - editor.clientHeight / 2;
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
    if (decs[0]) {
      fields.set("dec", decs[0]);
    }
    offerSample(zone, fields, (await send(zone, fields)) ?? "");
  } else if (files.length > 0) {
    refuse(zone, "Give one model at a time, with its .dec file if it has one.");
  }
}

/**
 * Where the refusal says that there are too many scenarios, offers to send the same files for a sample.
 * @param {HTMLElement} zone
 * @param {FormData} fields
 * @param {string} refusal
 */
function offerSample(zone, fields, refusal) {
  const form = one(zone, ".sampling", HTMLFormElement);
  form.hidden = !refusal.includes("scenarios, too many to list");
  form.onsubmit = (event) => {
    event.preventDefault();
    new FormData(form).forEach((value, name) => {
      fields.set(name, value);
    });
    void send(zone, fields);
  };
}

/**
 * Shows the upload's progress, then opens the new problem or shows why there is none.
 * @param {HTMLElement} place
 * @param {FormData} fields
 * @returns {Promise<string | undefined>} the refusal
 */
async function send(place, fields) {
  const sending = one(place, ".sending", HTMLElement);
  if (!sending.hidden) {
    return undefined;
  }
  refuse(place, "");
  sending.hidden = false;
  const request = new XMLHttpRequest();
  showProgress(sending, request.upload);
  request.open("POST", "/api/problems");
  request.responseType = "json";
  request.send(fields);
  await new Promise((resolve) => request.addEventListener("loadend", resolve));
  sending.hidden = true;
  if (request.status === 201) {
    location.assign(`/problems/${request.response.id}`);
    return undefined;
  }
  const refusal =
    request.response?.error ??
    "The upload did not arrive. Check that the server is running and that the file is within its size limit.";
  refuse(place, refusal);
  return refusal;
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
