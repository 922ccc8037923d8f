import { make } from "./dom.js";
import { say } from "./strings.js";

/** @import { Paradigm, Reading } from "./types.js" */

const cases = ["nomn", "gent", "gen2", "datv", "accs", "acc2", "ablt", "loct", "loc2", "voct"];
const rows = [...cases, "1per", "2per", "3per", "incl"];
const numbers = ["sing", "plur"];
const columns = ["masc", "femn", "neut", ...numbers];
const sections = ["Supr", "pres", "futr", "past", "impr", "actv", "pssv"];
/** A table with more forms than this starts folded. */
const mostUnfolded = 11;

/** @param {string[]} grammemes */
export function describe(grammemes) {
  return grammemes
    .map(name => say(name))
    .filter(Boolean)
    .join(", ");
}

/** Why a learner should prefer another form; empty for the usual one. @param {Reading} form */
function useOf(form) {
  return say(`use${form.use}`);
}

/** @param {Reading} form */
function isTaught(form) {
  return form.use !== "Wrong" && form.use !== "Abbreviation" && !form.grammemes.includes("Cmp2");
}

/** @param {string} word */
function folded(word) {
  return word.toLowerCase().replaceAll("ё", "е");
}

/** A lexeme's forms as a textbook lays them out. @param {Paradigm} paradigm @param {string} typed */
export function drawParadigm({ lemma, keyForms, forms }, typed) {
  const isTyped = (/** @type {Reading} */ form) => folded(form.word) === folded(typed);
  const taught = forms.filter(form => isTyped(form) || isTaught(form));
  const tables = Map.groupBy(taught, ({ grammemes }) =>
    describe([grammemes[0], ...sections.filter(name => grammemes.includes(name))]),
  );
  const notes = [...keyForms, ...(lemma.known ? [] : [say("guessed")])].join(", ");
  return make(
    "div",
    { class: "panel paradigm" },
    make("h2", {}, `${say("paradigm")}: ${lemma.word}`, notes && make("span", { class: "faint" }, ` (${notes})`)),
    ...[...tables].map(([title, own], i) =>
      make(
        "details",
        i === 0 || own.length <= mostUnfolded || own.some(isTyped) ? { open: "" } : {},
        make("summary", {}, title),
        make("div", { class: "scroll", tabindex: "0", role: "group", "aria-label": title }, drawTable(own, isTyped)),
      ),
    ),
  );
}

/** The first of the names that the form has; empty if it has none. @param {string[]} names @param {Reading} form */
function among(names, form) {
  return names.find(name => form.grammemes.includes(name)) ?? "";
}

/**
 * The usual forms, and under them each other one with its mark.
 * @param {Reading[]} forms @param {(form: Reading) => boolean} isTyped
 */
function drawCell(forms, isTyped) {
  const usualFirst = forms.toSorted((a, b) => Number(a.use !== "Usual") - Number(b.use !== "Usual"));
  const spellings = usualFirst.filter((form, i) => usualFirst.findIndex(other => other.word === form.word) === i);
  const draw = (/** @type {Reading} */ form) =>
    make(
      "div",
      { class: useOf(form) && "unusual" },
      make("span", { class: isTyped(form) ? "typed" : "" }, form.word),
      useOf(form) && make("small", {}, ` ${useOf(form)}`),
    );
  return make("td", { lang: "ru" }, ...spellings.map(draw));
}

/** @param {Reading[]} forms @param {(form: Reading) => boolean} isTyped */
function drawTable(forms, isTyped) {
  // A noun's gender is its own, and no column of its table.
  const columnOf = (/** @type {Reading} */ form) => among(form.grammemes[0] === "NOUN" ? numbers : columns, form);
  const heads = ["", ...columns].filter(name => forms.some(form => columnOf(form) === name));
  const sides = ["", ...rows].filter(name => forms.some(form => among(rows, form) === name));
  const hasSides = sides.join("") !== "";
  const drawRow = (/** @type {string} */ side) =>
    make(
      "tr",
      {},
      hasSides && make("th", { scope: "row" }, say(side)),
      ...heads.map(head => {
        const cell = forms.filter(form => among(rows, form) === side && columnOf(form) === head);
        return drawCell(cell, isTyped);
      }),
    );
  const top = heads.map(name => make("th", { scope: "col" }, say(name)));
  return make(
    "table",
    {},
    heads.join("") !== "" && make("tr", {}, hasSides && make("td"), ...top),
    ...sides.map(drawRow),
  );
}
