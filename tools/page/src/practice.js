// Exercises to do on the spot, or to download.

import { call, checking, download, latest } from "./api.js";
import { classSentences } from "./class.js";
import { button, find, make, onClick } from "./dom.js";
import { text } from "./editor.js";
import { hasLesson, practisedGroups, showLesson, titleOf } from "./lessons.js";
import { say } from "./strings.js";

/** @import { Exercise } from "./types.js" */
/** @typedef {{ exercise: Exercise, input: HTMLInputElement, verdict: HTMLElement }} Gap */

const source = find("practice-source", HTMLSelectElement);
const topic = find("practice-topic", HTMLSelectElement);
const form = find("exercises", HTMLFormElement);
const score = find("score", HTMLElement);

/** @type {Gap[]} */
let gaps = [];
/** The request that the exercises on show came from, so that leaving the view does not wipe the answers. */
let shownFor = "";

function request() {
  const sources = { text, class: classSentences, ready: () => null };
  const sentences = sources[/** @type {keyof typeof sources} */ (source.value)]();
  return { ...checking(), text: sentences, topics: topic.value ? [topic.value] : [] };
}

const load = latest(async signal => {
  const wanted = JSON.stringify([request(), document.documentElement.lang]);
  if (wanted === shownFor) return;
  const answer = await call("exercises", request(), signal);
  if (!answer) return;
  shownFor = wanted;
  gaps = answer.exercises.map(makeGap);
  const topics = Map.groupBy(gaps, gap => gap.exercise.topic);
  find("exercise-list", HTMLElement).replaceChildren(...[...topics].map(([id, own]) => drawTopic(id, own)));
  form.hidden = gaps.length === 0;
  find("practice-export", HTMLElement).hidden = gaps.length === 0;
  find("no-exercises", HTMLElement).hidden = gaps.length > 0;
  score.textContent = "";
});

/** @param {Exercise} exercise @param {number} index @returns {Gap} */
function makeGap(exercise, index) {
  const input = make("input", {
    lang: "ru",
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    enterkeyhint: "next",
    "aria-label": `${exercise.text.replace("___", "…")} (${exercise.cue})`,
  });
  const gap = { exercise, input, verdict: make("span", { class: "verdict", role: "status" }) };
  input.addEventListener("input", () => mark(gap, null));
  input.addEventListener("keydown", event => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    mark(gap, isRight(gap));
    if (isRight(gap)) gaps[index + 1]?.input.focus();
    if (gaps.every(isRight)) checkAll();
  });
  return gap;
}

/** @param {string} id @param {Gap[]} own */
function drawTopic(id, own) {
  const items = own.map(({ exercise, input, verdict }) => {
    const [before, after] = exercise.text.split("___");
    const cue = exercise.cue.includes("(") ? `[${exercise.cue}]` : `(${exercise.cue})`;
    return make("li", {}, before, input, " ", make("span", { class: "cue" }, cue), after, " ", verdict);
  });
  return make(
    "div",
    { class: "panel" },
    make(
      "div",
      { class: "heading" },
      make("h2", {}, titleOf(id)),
      hasLesson(id) && button(say("lesson"), () => showLesson(id)),
    ),
    make("ol", { lang: "ru", start: String(gaps.indexOf(own[0]) + 1) }, ...items),
  );
}

/** Capitals and stress marks do not count. @param {string} answer */
function plain(answer) {
  return answer.normalize().replaceAll("\u0301", "").trim().replace(/\s+/g, " ").toLowerCase();
}

/** @param {Gap} gap */
function isRight(gap) {
  return gap.exercise.accepted.some(answer => plain(answer) === plain(gap.input.value));
}

/** @param {Gap} gap @param {boolean | null} right Null while it is being typed. */
function mark({ input, verdict }, right) {
  input.ariaInvalid = right === null ? null : String(!right);
  verdict.className = `verdict ${right ? "right" : "wrong"}`;
  verdict.textContent = right === null ? "" : say(right ? "right" : "tryAgain");
}

function checkAll() {
  gaps.forEach(gap => mark(gap, isRight(gap)));
  score.textContent = say("score", { right: gaps.filter(isRight).length, all: gaps.length });
}

/** Offers the sources that there are. Ready sentences need a topic. */
function offerChoices(chosen = topic.value) {
  const available = { text: text().trim() !== "", class: classSentences() !== "", ready: true };
  for (const option of source.options)
    option.disabled = !available[/** @type {keyof typeof available} */ (option.value)];
  if (source.selectedOptions[0]?.disabled !== false) source.value = "ready";
  const groups = practisedGroups().map(group =>
    make("optgroup", { label: group.title }, ...group.lessons.map(lesson => new Option(lesson.title, lesson.topic))),
  );
  topic.replaceChildren(...(source.value === "ready" ? [] : [new Option(say("errorTopics"), "")]), ...groups);
  topic.value = chosen;
  topic.selectedIndex = Math.max(0, topic.selectedIndex);
}

/** @param {string} wanted From the address: a topic, or "text" or "class" for the errors found there. */
export function refresh(wanted) {
  const isSource = wanted === "text" || wanted === "class";
  if (wanted) source.value = isSource ? wanted : "ready";
  offerChoices(isSource ? "" : wanted || topic.value);
  history.replaceState(null, "", "#practice");
  load();
}

for (const select of [source, topic]) select.addEventListener("change", () => refresh(""));
form.addEventListener("submit", event => {
  event.preventDefault();
  checkAll();
});
onClick("show-answers", () => {
  checkAll();
  for (const gap of gaps.filter(other => !isRight(other))) {
    gap.verdict.replaceChildren(make("ins", {}, gap.exercise.answer));
  }
});
for (const format of ["html", "anki", "gift"]) {
  onClick(`exercises-${format}`, () => download("exercises", { ...request(), format }));
}
