import { make } from "./dom.js";
import { say } from "./strings.js";

/** @typedef {import("./types.js").Reading} Reading */

const rows = [
  "nomn",
  "gent",
  "gen2",
  "datv",
  "accs",
  "acc2",
  "ablt",
  "loct",
  "loc2",
  "voct",
  "1per",
  "2per",
  "3per",
  "incl",
];
const columns = ["masc", "femn", "neut", "sing", "plur"];
const sections = ["Supr", "pres", "futr", "past", "impr", "actv", "pssv"];

/** @param {string[]} grammemes */
export function describe(grammemes) {
  return grammemes
    .map(name => say(name))
    .filter(Boolean)
    .join(", ");
}

/** A lexeme's forms as a textbook lays them out. @param {import("./types.js").Paradigm} paradigm @param {string} typed */
export function drawParadigm(paradigm, typed) {
  const forms = paradigm.forms.filter(form => !form.substandard && !form.grammemes.includes("Cmp2"));
  const groups = Map.groupBy(forms, form =>
    describe([form.grammemes[0], ...sections.filter(name => form.grammemes.includes(name))]),
  );
  const isTyped = (/** @type {Reading} */ form) =>
    form.word.replaceAll("ё", "е") === typed.toLowerCase().replaceAll("ё", "е");
  return make(
    "div",
    { class: "panel paradigm" },
    make("h2", {}, `${say("paradigm")}: ${paradigm.lemma.word}${paradigm.lemma.known ? "" : ` (${say("guessed")})`}`),
    ...[...groups].map(([title, own], i) =>
      make(
        "details",
        i === 0 || own.length < 12 || own.some(isTyped) ? { open: "" } : {},
        make("summary", {}, title),
        make("div", { class: "scroll" }, drawTable(own, isTyped)),
      ),
    ),
  );
}

/** @param {Reading[]} forms @param {(form: Reading) => boolean} isTyped */
function drawTable(forms, isTyped) {
  // A noun's gender is its own, and no column of its table.
  const columnOf = (/** @type {Reading} */ form) =>
    columns.slice(form.grammemes[0] === "NOUN" ? 3 : 0).find(name => form.grammemes.includes(name)) ?? "";
  const rowOf = (/** @type {Reading} */ form) => rows.find(name => form.grammemes.includes(name)) ?? "";
  const heads = ["", ...columns].filter(name => forms.some(form => columnOf(form) === name));
  const sides = ["", ...rows].filter(name => forms.some(form => rowOf(form) === name));
  const side = (/** @type {string} */ name) => (sides.join("") ? [make("th", { scope: "row" }, say(name))] : []);
  return make(
    "table",
    {},
    ...(heads.join("")
      ? [make("tr", {}, ...side(""), ...heads.map(name => make("th", { scope: "col" }, say(name))))]
      : []),
    ...sides.map(row =>
      make(
        "tr",
        {},
        ...side(row),
        ...heads.map(column => {
          const cell = forms.filter(form => rowOf(form) === row && columnOf(form) === column);
          return make(
            "td",
            { lang: "ru", class: cell.some(isTyped) ? "typed" : "" },
            [...new Set(cell.map(form => form.word))].join(", "),
          );
        }),
      ),
    ),
  );
}
