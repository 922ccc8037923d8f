/** @import { Morph } from "./types.js" */

/** How long a download may take to start, in milliseconds. */
const downloadStart = 60_000;

/**
 * Makes an element. Strings always become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string | false | null | undefined)[]} children What is not a node or a string is left out.
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children.filter(child => typeof child === "string" || child instanceof Node));
  return element;
}

/**
 * @param {(Node | string)[] | string} content
 * @param {(event: MouseEvent) => void} action
 * @param {Record<string, string>} attributes
 */
export function button(content, action, attributes = {}) {
  const element = make("button", { type: "button", ...attributes }, ...[content].flat());
  element.addEventListener("click", action);
  return element;
}

/** @template {HTMLElement} Kind @param {string} id @param {new () => Kind} kind */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`The page has no ${id}.`);
  return element;
}

/** @param {string} id @param {(event: MouseEvent) => void} action */
export function onClick(id, action) {
  const element = find(id, HTMLButtonElement);
  element.addEventListener("click", action);
  return element;
}

/** Puts new children in place, and the keyboard's focus on the one that stands where the focused one stood.
 * @param {HTMLElement} list @param {HTMLElement[]} children */
export function refill(list, children) {
  const place = [...list.querySelectorAll("button")].findIndex(control => control === document.activeElement);
  list.replaceChildren(...children);
  const controls = list.querySelectorAll("button");
  if (place >= 0) controls[Math.min(place, controls.length - 1)]?.focus({ preventScroll: true });
}

/** A word in school notation. @param {Morph[]} morphs @param {number[]} marked */
export function drawMorphs(morphs, marked = [], mark = "") {
  const draw = (/** @type {Morph} */ morph, /** @type {number} */ i) =>
    make("span", { class: `morph ${morph.type.toLowerCase()} ${marked.includes(i) ? mark : ""}` }, morph.text);
  return make("span", { class: "morphs", lang: "ru" }, ...morphs.map(draw));
}

/** @param {string} message Empty to clear it. */
export function warn(message) {
  const alert = find("alert", HTMLElement);
  alert.textContent = message;
  alert.hidden = message === "";
}

/** Hands a file to the browser to save. @param {File} file */
export function offer(file) {
  const href = URL.createObjectURL(file);
  make("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadStart);
}
