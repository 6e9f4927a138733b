/**
 * Unsaved text, which the browser keeps across a reload.
 * @typedef {object} Draft
 * @property {number} base the version that it was edited from
 * @property {[string, string][]} files each one's name and text
 */

/**
 * @param {string} problem empty for a new model
 * @returns {Draft | null}
 */
export function loadDraft(problem) {
  return JSON.parse(localStorage.getItem(`draft:${problem}`) ?? "null");
}

/**
 * Tells whether the browser had room for it.
 * @param {string} problem
 * @param {Draft | null} draft null to forget it
 */
export function keepDraft(problem, draft) {
  localStorage.removeItem(`draft:${problem}`);
  try {
    if (draft) {
      localStorage.setItem(`draft:${problem}`, JSON.stringify(draft));
    }
    return true;
  } catch {
    return false;
  }
}
