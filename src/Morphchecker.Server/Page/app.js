import * as check from "./check.js";
import * as compare from "./compare.js";
import { find, warn } from "./dom.js";
import { save, settings } from "./settings.js";
import { say } from "./strings.js";
import * as word from "./word.js";

const views = { check, word, compare };
const root = document.documentElement;
const theme = find("theme", HTMLButtonElement);

function isDark() {
  return settings.theme ? settings.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}

function showSettings() {
  root.lang = settings.language;
  root.dataset.theme = settings.theme;
  theme.ariaPressed = String(isDark());
  theme.title = say("darkTheme");
  document.querySelectorAll("[data-text]").forEach(element => { element.textContent = say(element.getAttribute("data-text") ?? ""); });
  for (const [source, target] of [["data-label", "aria-label"], ["data-placeholder", "placeholder"]]) {
    document.querySelectorAll(`[${source}]`).forEach(element => element.setAttribute(target, say(element.getAttribute(source) ?? "")));
  }
}

function showView() {
  const wanted = location.hash.slice(1);
  warn("");
  for (const [name, view] of Object.entries(views)) {
    const shown = name === (Object.hasOwn(views, wanted) ? wanted : "check");
    find(`${name}-view`, HTMLElement).hidden = !shown;
    const link = document.querySelector(`nav a[href="#${name}"]`);
    if (link) link.ariaCurrent = shown ? "page" : null;
    if (shown) view.refresh();
  }
}

find("language", HTMLButtonElement).addEventListener("click", () => {
  save({ language: settings.language === "ru" ? "en" : "ru" });
  showSettings();
  showView();
});
theme.addEventListener("click", () => {
  save({ theme: isDark() ? "light" : "dark" });
  showSettings();
});
addEventListener("hashchange", showView);
showSettings();
showView();
