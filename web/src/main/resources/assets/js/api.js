import { ROOT } from "./dom.js";

/**
 * What the API answered. The status is 0 if nothing came.
 * @typedef {object} Answer
 * @property {number} status
 * @property {Record<string, any>} body
 */

/**
 * A request under way.
 * @typedef {object} Sending
 * @property {Promise<Answer>} answer
 * @property {() => void} cancel stops the transfer, or else the server's reading of it
 */

const LOST = "The server did not answer. Check that it is running and that the file is within its size limit.";

/**
 * Posts a model's files.
 * @param {string} address
 * @param {FormData} fields
 * @param {(transfer: XMLHttpRequestUpload) => void} [follow] hears of the upload's progress
 * @returns {Sending}
 */
export function post(address, fields, follow) {
  const task = crypto.getRandomValues(new Uint32Array(3)).join("-");
  fields.set("task", task);
  const request = new XMLHttpRequest();
  let arrived = false;
  request.upload.addEventListener("load", () => {
    arrived = true;
  });
  follow?.(request.upload);
  request.open("POST", address);
  request.responseType = "json";
  request.send(fields);
  return {
    answer: new Promise((resolve) => {
      request.addEventListener("abort", () => resolve({ status: 0, body: { error: "The upload was cancelled." } }));
      request.addEventListener("loadend", () =>
        resolve({ status: request.status, body: request.response ?? { error: LOST } }),
      );
    }),
    cancel: () => (arrived ? void fetch(`${ROOT}/api/tasks/${task}/cancel`, { method: "POST" }) : request.abort()),
  };
}

/**
 * Queues a solve of a version, in whole numbers.
 * @param {string} problem
 * @param {number} version
 * @returns {Promise<Answer>}
 */
export async function solve(problem, version) {
  try {
    const response = await fetch(`${ROOT}/api/problems/${problem}/solves`, {
      method: "POST",
      body: JSON.stringify({ version, integer: true }),
    });
    return { status: response.status, body: await response.json() };
  } catch {
    return { status: 0, body: { error: LOST } };
  }
}
