/**
 * Fields are only ever added, each with a default, so whatever version 1 stored opens as it is.
 * @typedef {object} Settings
 * @property {number} version
 * @property {"en" | "ru"} language
 * @property {string} theme Empty to follow the system.
 * @property {string[]} words
 * @property {string} level Empty for the service's own.
 * @property {boolean} hints
 * @property {string} author Of comments and tracked changes.
 */

const key = "morphchecker";

/** What the browser keeps between visits. @type {Settings} */
export const settings = {
  version: 1,
  language: navigator.language.startsWith("ru") ? "ru" : "en",
  theme: "",
  words: [],
  level: "",
  hints: false,
  author: "",
  ...stored(),
};

/** @returns {Partial<Settings>} */
function stored() {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "{}");
  } catch {
    return {};
  }
}

/** Changes only these fields, so that another tab's changes stay. @param {Partial<Settings>} changes */
export function save(changes) {
  Object.assign(settings, stored(), changes);
  try {
    localStorage.setItem(key, JSON.stringify(settings));
  } catch {
    // With storage switched off, settings last until the page is closed.
  }
}

addEventListener("storage", () => Object.assign(settings, stored()));
