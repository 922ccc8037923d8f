// The frame of the page: its views, its language and theme, and files that arrive.

import { attempt } from "./api.js";
import * as check from "./check.js";
import * as classroom from "./class.js";
import * as compare from "./compare.js";
import { find, onClick, warn } from "./dom.js";
import { dropped, picked } from "./files.js";
import * as lesson from "./lessons.js";
import * as practice from "./practice.js";
import { save, settings } from "./settings.js";
import { say } from "./strings.js";
import * as word from "./word.js";

/** An address is #view or #view/argument. @type {Record<string, { refresh: (argument: string) => void }>} */
const views = {
  check,
  class: classroom,
  practice,
  lesson,
  word: { refresh: () => word.refresh() },
  compare: { refresh: () => compare.refresh() },
};
const root = document.documentElement;
const hintBoxes = ["hints", "class-hints"].map(id => find(id, HTMLInputElement));
const menus = [...document.querySelectorAll("details.menu")];

function isDark() {
  return settings.theme ? settings.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}

function showSettings() {
  root.lang = settings.language;
  root.dataset.theme = settings.theme;
  root.classList.toggle("hinting", settings.hints);
  hintBoxes.forEach(box => (box.checked = settings.hints));
  find("theme", HTMLButtonElement).ariaPressed = String(isDark());
  for (const element of document.querySelectorAll("[data-text]")) {
    element.textContent = say(element.getAttribute("data-text") ?? "");
  }

  const attributes = { "data-label": "aria-label", "data-placeholder": "placeholder", "data-title": "title" };
  for (const [source, target] of Object.entries(attributes)) {
    for (const element of document.querySelectorAll(`[${source}]`)) {
      element.setAttribute(target, say(element.getAttribute(source) ?? ""));
    }
  }
}

function address() {
  const [name, argument = ""] = location.hash.slice(1).split("/");
  return { view: Object.hasOwn(views, name) ? name : "check", argument };
}

async function showView() {
  warn("");
  await lesson.loadLessons();
  const { view, argument } = address();
  for (const name of Object.keys(views)) {
    find(`${name}-view`, HTMLElement).hidden = name !== view;
    const link = document.querySelector(`nav a[href="#${name}"]`);
    if (link) link.ariaCurrent = name === view ? "page" : null;
  }

  document.title = `${say(`${view}View`)} · Morphchecker`;
  views[view].refresh(argument);
}

/** @param {string} view */
function go(view) {
  if (location.hash === `#${view}`) showView();
  else location.hash = view;
}

/** @param {Partial<import("./settings.js").Settings>} changes */
function change(changes) {
  save(changes);
  showSettings();
  showView();
}

/** One file opens in the editor; several, or any in the class's view, join the class.
 * @param {import("./files.js").Chosen[] | null} files */
function receive(files) {
  if (!files?.length) return;
  if (files.length === 1 && address().view !== "class") {
    if (address().view !== "check") go("check");
    check.open(files[0].file);
    return;
  }

  classroom.addFiles(files);
  go("class");
}

onClick("language", () => change({ language: settings.language === "ru" ? "en" : "ru" }));
onClick("theme", () => {
  save({ theme: isDark() ? "light" : "dark" });
  showSettings();
});
hintBoxes.forEach(box => box.addEventListener("change", () => change({ hints: box.checked })));

for (const [buttonId, inputId] of Object.entries({ open: "file", "add-files": "file", "add-folder": "folder" })) {
  onClick(buttonId, () => find(inputId, HTMLInputElement).click());
}

for (const input of [find("file", HTMLInputElement), find("folder", HTMLInputElement)]) {
  input.addEventListener("change", () => receive(picked(input)));
}

for (const name of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(name, event => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    root.classList.toggle("dropping", name === "dragover");
    if (name === "drop") attempt(dropped(event.dataTransfer)).then(receive);
  });
}

// A menu closes after a choice, at a click elsewhere, and at Escape.
addEventListener("click", event => {
  const summary = event.target instanceof Element && event.target.closest("summary");
  for (const menu of menus.filter(other => other.firstElementChild !== summary)) closeMenu(menu);
});
addEventListener("keydown", event => event.key === "Escape" && menus.forEach(closeMenu));

/** @param {Element} menu */
function closeMenu(menu) {
  if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
  menu.removeAttribute("open");
}

addEventListener("hashchange", showView);
showSettings();
showView();
