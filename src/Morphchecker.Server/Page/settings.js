/** @typedef {{ version: number, language: "en" | "ru", theme: string, words: string[] }} Settings */

const key = "morphchecker";

/** What the browser keeps between visits. Texts are never kept. @type {Settings} */
export const settings = { version: 1, language: navigator.language.startsWith("ru") ? "ru" : "en", theme: "", words: [], ...stored() };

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
