import { call } from "./api.js";
import { find, make, onClick } from "./dom.js";
import { settings } from "./settings.js";
import { say } from "./strings.js";

/** @import { Lesson, LessonGroup } from "./types.js" */

const dialog = find("lesson-dialog", HTMLDialogElement);

/** @type {LessonGroup[]} */
let groups = [];
/** @type {Map<string, Lesson>} */
let lessons = new Map();
/** The topics that have exercises. @type {string[]} */
let practised = [];
let language = "";

/** Fetches the lessons in the page's language, unless they are here. */
export async function loadLessons() {
  const wanted = settings.language;
  const answer = wanted === language ? null : await call("lessons", null);
  if (!answer || wanted !== settings.language) return;
  ({ groups, practised } = answer);
  lessons = new Map(groups.flatMap(group => group.lessons).map(lesson => [lesson.topic, lesson]));
  language = wanted;
}

/** @param {string} topic A topic, or a type of error. */
export function titleOf(topic) {
  return lessons.get(topic)?.title ?? (say(topic) || topic);
}

/** @param {string} topic */
export function hasLesson(topic) {
  return lessons.has(topic);
}

export function practisedGroups() {
  return groups
    .map(group => ({ ...group, lessons: group.lessons.filter(lesson => practised.includes(lesson.topic)) }))
    .filter(group => group.lessons.length > 0);
}

/** What stands between ** and ** is stressed. @param {string} cell */
function stressed(cell) {
  return cell.split("**").map((part, i) => (i % 2 ? make("b", {}, part) : part));
}

/** @param {Lesson} lesson */
function drawLesson(lesson) {
  const rows = lesson.table.map((cells, i) =>
    make("tr", {}, ...cells.map(cell => make(i === 0 ? "th" : "td", {}, ...stressed(cell)))),
  );
  const examples = lesson.examples.map(({ before, wrong, right, after }) =>
    make("li", {}, before, make("del", {}, wrong), " ", make("ins", {}, right), after),
  );
  const practice = make("a", { class: "button primary", href: `#practice/${lesson.topic}` }, say("practiseTopic"));
  return make(
    "article",
    { class: "lesson" },
    make("h2", {}, lesson.title),
    make("p", {}, lesson.rule),
    make("table", {}, ...rows),
    make("ul", { lang: "ru" }, ...examples),
    make("p", { class: "trap" }, make("b", {}, say("trap")), ` ${lesson.trap}`),
    practised.includes(lesson.topic) && practice,
  );
}

/** Over whatever view is open. @param {string} topic */
export function showLesson(topic) {
  const lesson = lessons.get(topic);
  if (!lesson) return;
  find("lesson-body", HTMLElement).replaceChildren(drawLesson(lesson));
  dialog.ariaLabel = lesson.title;
  dialog.showModal();
}

/** @param {string} topic From the address; its lesson opens over the list. */
export function refresh(topic) {
  const link = (/** @type {Lesson} */ lesson) =>
    make("li", {}, make("a", { href: `#lesson/${lesson.topic}` }, lesson.title));
  const shelves = groups.map(group =>
    make("div", { class: "panel" }, make("h2", {}, group.title), make("ul", {}, ...group.lessons.map(link))),
  );
  find("lesson-list", HTMLElement).replaceChildren(...shelves);
  showLesson(topic);
}

onClick("lesson-close", () => dialog.close());
dialog.addEventListener("click", event => {
  if (event.target === dialog || event.target instanceof HTMLAnchorElement) dialog.close();
});
dialog.addEventListener("close", () => {
  if (location.hash.startsWith("#lesson/")) history.replaceState(null, "", "#lesson");
});
