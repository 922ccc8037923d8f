import { call, latest } from "./api.js";
import { button, drawMorphs, find, make } from "./dom.js";
import { describe, drawParadigm } from "./paradigm.js";
import { say } from "./strings.js";

const input = find("word-input", HTMLInputElement);
const result = find("word-result", HTMLElement);

/** @param {string} title @param {(Node | string)[]} content */
function panel(title, ...content) {
  return make("div", { class: "panel" }, make("h2", {}, say(title)), ...content);
}

/** @param {string[]} words */
function chips(words) {
  return make(
    "div",
    { class: "row", lang: "ru" },
    ...words.map(word =>
      button(
        word,
        () => {
          input.value = word;
          input.focus();
          refresh();
        },
        { class: "chip" },
      ),
    ),
  );
}

/** @param {import("./types.js").Reading} reading */
function drawReading(reading) {
  const notes = [...(reading.known ? [] : ["guessed"]), `use${reading.use}`];
  return make("li", {}, make("b", { lang: "ru" }, reading.lemma), ` — ${describe([...reading.grammemes, ...notes])}`);
}

export const refresh = latest(async signal => {
  const word = input.value.trim();
  if (!word) {
    result.replaceChildren(
      panel("tryThese", chips(["преподавательница", "пароход", "рисовать", "последного", "стали"])),
    );
    return;
  }

  const [verdict, cut, analysis, forms] = await Promise.all([
    call("suggest", { word }, signal),
    call("segment", { word }, signal),
    call("analyze", { word }, signal),
    call("inflect", { word }, signal),
  ]);
  if (!verdict || !cut || !analysis || !forms) return;
  if (analysis.readings.length === 0 && verdict.correct) {
    result.replaceChildren(make("p", { class: "panel" }, say("notRussian")));
    return;
  }

  const legend = cut.morphs
    .filter(morph => morph.type !== "Hyphen")
    .map(morph => `${morph.text} — ${say(morph.type)}`)
    .join(", ");
  result.replaceChildren(
    ...verdict.suggestions
      .slice(0, 1)
      .map(best =>
        panel("meant", chips(verdict.suggestions.map(suggestion => suggestion.word)), make("p", {}, best.explanation)),
      ),
    make(
      "div",
      { class: "halves" },
      panel(
        "morphemes",
        make("div", { class: "headword" }, drawMorphs(cut.morphs)),
        make("p", { class: "faint" }, legend),
      ),
      panel("readings", make("ul", { class: "readings" }, ...analysis.readings.map(drawReading))),
    ),
    ...(analysis.relatives.length ? [panel("relatives", chips(analysis.relatives))] : []),
    ...(verdict.correct ? forms.paradigms : []).map(paradigm => drawParadigm(paradigm, word)),
  );
});

find("word-form", HTMLFormElement).addEventListener("submit", event => {
  event.preventDefault();
  refresh();
});
