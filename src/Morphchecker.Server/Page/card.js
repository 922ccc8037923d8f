import { call } from "./api.js";
import { button, drawMorphs, make } from "./dom.js";
import { say } from "./strings.js";

/** @typedef {{ toggle: () => void, apply: (suggestion: string) => void, ignore: () => void, addWord: () => void }} Actions */

/** The rules that flag a word as unknown, which a word of the user's own would satisfy. */
const wordRules = ["INFLECTION", "DERIVATION", "SPELLING"];

/** A finding in the list; when open, with its explanation and what can be done about it. @param {import("./api.js").Finding} finding @param {boolean} open @param {Actions} actions */
export function card(finding, open, actions) {
  const [best] = finding.suggestions;
  const change = make("span", { lang: "ru" }, make("del", {}, finding.text), ...(best ? [" → ", make("ins", {}, best)] : []));
  const item = make("li", { class: `finding ${finding.type.toLowerCase()}` }, button([change, make("small", {}, say(finding.type))], actions.toggle, { "aria-expanded": String(open) }));
  if (!open) return item;

  const drawing = make("div", { class: "drawing row" });
  if (best && finding.type !== "Punctuation" && finding.rule !== "CAPITAL" && !finding.rule.startsWith("PREPOSITION") && !`${finding.text}${best}`.includes(" ")) {
    call("diagnose", { original: finding.text, correction: best }).then(found =>
      found && drawing.append(drawMorphs(found.original, found.faulty, "faulty"), "→", drawMorphs(found.correction, found.mended, "mended")));
  }

  item.append(make("div", { class: "card" }, drawing, make("p", {}, finding.message),
    make("div", { class: "row" }, ...finding.suggestions.map((suggestion, i) =>
      button(suggestion || say("remove"), () => actions.apply(suggestion), { class: i === 0 ? "primary" : "", title: suggestion ? `${say("apply")} ${suggestion}` : "" }))),
    make("div", { class: "row quiet" }, button(say("ignore"), actions.ignore), ...(wordRules.includes(finding.rule) ? [button(say("addWord"), actions.addWord)] : []))));
  return item;
}
