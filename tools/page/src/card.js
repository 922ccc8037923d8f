import { call } from "./api.js";
import { button, drawMorphs, make } from "./dom.js";
import { hasLesson, showLesson, titleOf } from "./lessons.js";
import { topicOf } from "./marks.js";
import { say } from "./strings.js";

/** @import { Finding } from "./types.js" */
/**
 * goOn asks for the next error, as someone who works by keyboard expects.
 * @typedef {object} Actions
 * @property {(suggestion: string, goOn: boolean) => void} apply
 * @property {(goOn: boolean) => void} ignore
 * @property {(goOn: boolean) => void} addWord
 * @property {(direction: 1 | -1) => void} step
 * @property {() => void} close
 */

/** The rules that flag a word as unknown, which a word of the user's own would satisfy. */
const wordRules = ["INFLECTION", "DERIVATION", "SPELLING"];

/** @param {MouseEvent} event */
function byKeyboard(event) {
  return event.detail === 0;
}

/** The wrong word beside the right one, morpheme by morpheme, where their morphemes are the point.
 * @param {Finding} finding */
function drawing(finding) {
  const [best] = finding.suggestions;
  if (!best || finding.type !== "Morphology" || /\s/.test(finding.text + best)) return null;
  const place = make("div", { class: "drawing row" });
  call("diagnose", { original: finding.text, correction: best }).then(found => {
    if (!found) return;
    const [wrong, right] = [
      drawMorphs(found.original, found.faulty, "faulty"),
      drawMorphs(found.correction, found.mended, "mended"),
    ];
    place.append(wrong, "→", right);
  });
  return place;
}

/** An error's explanation, and what can be done about it. @param {Finding} finding @param {Actions} actions */
export function card(finding, actions) {
  const topic = topicOf(finding);
  const suggestions = finding.suggestions.map((suggestion, i) =>
    button(suggestion || say("remove"), event => actions.apply(suggestion, byKeyboard(event)), {
      class: i === 0 ? "primary" : "",
      title: suggestion ? say("replaceWith", { word: suggestion }) : "",
    }),
  );
  const isUnknownWord = wordRules.includes(finding.rule) && !/\s/.test(finding.text);
  const element = make(
    "div",
    { class: `card ${finding.type.toLowerCase()}`, role: "dialog", "aria-label": `${finding.text}: ${titleOf(topic)}` },
    make(
      "div",
      { class: "heading" },
      make("b", {}, titleOf(topic)),
      button("×", () => actions.close(), { class: "close", "aria-label": say("close") }),
    ),
    drawing(finding),
    make("p", { id: "card-message" }, finding.message),
    suggestions.length > 0 && make("div", { class: "row suggestions" }, ...suggestions),
    make(
      "div",
      { class: "row choices" },
      hasLesson(topic) && button(say("lesson"), () => showLesson(topic)),
      button(say("ignore"), event => actions.ignore(byKeyboard(event))),
      isUnknownWord && button(say("addWord"), event => actions.addWord(byKeyboard(event))),
    ),
  );
  element.setAttribute("aria-describedby", "card-message");
  element.addEventListener("keydown", event => {
    if (event.key === "Escape") actions.close();
    else if (event.key === "F8") actions.step(event.shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
  });
  return element;
}
