/**
 * Makes an element. Strings always become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

/** @param {(Node | string)[] | string} content @param {() => void} action @param {Record<string, string>} attributes */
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

/** A word in school notation. @param {import("./api.js").Morph[]} morphs @param {number[]} marked */
export function drawMorphs(morphs, marked = [], mark = "") {
  return make("span", { class: "morphs", lang: "ru" },
    ...morphs.map((morph, i) => make("span", { class: `morph ${morph.type.toLowerCase()} ${marked.includes(i) ? mark : ""}` }, morph.text)));
}

/** @param {string} message Empty to clear it. */
export function warn(message) {
  const alert = find("alert", HTMLElement);
  alert.textContent = message;
  alert.hidden = message === "";
}
