/** The path under which the server is found; empty at a host's root. */
export const ROOT = (document.documentElement.dataset.root ?? "/").slice(0, -1);

/**
 * The one element that a page is known to have.
 * @template {Element} T
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function one(root, selector, type) {
  const element = root.querySelector(selector);
  if (!(element instanceof type)) {
    throw new Error(`The page has no ${selector}.`);
  }
  return element;
}

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
export function all(root, selector) {
  return [...root.querySelectorAll(selector)].filter((element) => element instanceof HTMLElement);
}

/**
 * The numbers of a data attribute, which are parted by spaces.
 * @param {string | undefined} text
 */
export function numbers(text) {
  return text ? text.split(" ").map(Number) : [];
}

/**
 * Calls back now, and whenever the element's width or the theme changes, for as long as it is on the page.
 * @param {HTMLElement} element
 * @param {() => void} draw
 */
export function keepDrawn(element, draw) {
  let width = -1;
  const drawIfShown = () => {
    if (element.isConnected) {
      width = element.clientWidth;
      draw();
    } else {
      observer.disconnect();
      document.removeEventListener("themechange", drawIfShown);
    }
  };
  const observer = new ResizeObserver(() => element.clientWidth !== width && drawIfShown());
  observer.observe(element);
  document.addEventListener("themechange", drawIfShown);
  drawIfShown();
}
