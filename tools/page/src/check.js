// The view with the editor: it checks as one types, and lists what was found.

import { redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { ask, attempt, call, checking, download, latest, upload } from "./api.js";
import { button, find, make, offer, onClick, refill, warn } from "./dom.js";
import { saveDraft } from "./draft.js";
import { applyAll, editor, focus, listeners, openCard, replaceText, sureMarks, text, translate } from "./editor.js";
import { titleOf } from "./lessons.js";
import * as marks from "./marks.js";
import { save, settings } from "./settings.js";
import { say } from "./strings.js";

/** @import { ViewUpdate } from "@codemirror/view" */

const example = `Я живу в этот городе уже три года. До последного времени я не знал что здесь так много легендов.

Моя сестра хорошо рисовает, а по вечерам мы вместе гуляем по набережной. Её добрость помогает мне, когда я скучаю \
по дому. Я думаю о экзамене и очень хочю говорить без ошибок.`;
const mostListed = 200;
/** After a key, in milliseconds. */
const typingPause = 350;

const undoButton = onClick("undo", () => undo(editor) && focus());
const redoButton = onClick("redo", () => redo(editor) && focus());
const applyButton = onClick("apply-all", applyAll);
const level = find("level", HTMLSelectElement);
const topicFilter = find("topics", HTMLSelectElement);

/** What stands in place of the count, if anything. */
let status = "";
let notice = "";
/** The file that the text came from, for its marked copies. @type {File | null} */
let source = null;

const check = latest(async signal => {
  const { doc } = editor.state;
  const nothing = { findings: [], notice: null };
  const result = text().trim() ? await call("check", { text: text(), ...checking() }, signal) : nothing;
  if (signal.aborted || doc !== editor.state.doc) return;
  if (result && status === say("unchecked")) warn("");
  status = result ? "" : say("unchecked");
  notice = result?.notice ?? "";
  editor.dispatch({ effects: marks.setFindings.of(result?.findings ?? []) });
});

export function refresh() {
  translate();
  level.value = settings.level;
  recheck(0);

  // What was found under other settings may hold the answers that hints now withhold.
  editor.dispatch({ effects: marks.setFindings.of([]) });
}

/** @param {number} pause */
function recheck(pause) {
  if (status !== say("unchecked")) status = text().trim() ? say("checking") : "";
  check(pause);
}

/** @param {ViewUpdate} update */
function follow(update) {
  const added = update.transactions.flatMap(transaction => marks.valuesOf(transaction, marks.addWord));
  const removed = update.transactions.flatMap(transaction => marks.valuesOf(transaction, marks.removeWord));
  const wordsChanged = added.length + removed.length > 0;
  if (wordsChanged)
    save({ words: [...new Set([...settings.words, ...added])].filter(word => !removed.includes(word)) });

  const ignored = update.state.field(marks.ignored);
  if (update.docChanged || ignored !== update.startState.field(marks.ignored)) {
    if (!saveDraft({ text: text(), ignored })) notice = say("notKept");
  }

  const typed = update.transactions.some(change => change.isUserEvent("input") || change.isUserEvent("delete"));
  if (update.docChanged || wordsChanged) recheck(typed ? typingPause : 0);
  if (update.docChanged || wordsChanged || marks.marksDiffer(update.startState, update.state)) draw();
}

function draw() {
  const open = marks.open(editor.state);
  const count = open.length > 0 ? say("found", { n: open.length }) : status || say(text().trim() ? "none" : "waiting");
  find("status", HTMLElement).textContent = count;
  find("status", HTMLElement).classList.toggle("clean", count === say("none"));
  find("notice", HTMLElement).textContent = notice;
  drawTopics(open);
  refill(find("findings", HTMLElement), marks.shown(editor.state).slice(0, mostListed).map(drawFinding));
  find("my-words", HTMLElement).hidden = settings.words.length === 0;
  refill(find("my-word-list", HTMLElement), settings.words.map(drawWord));

  const sure = sureMarks().length;
  applyButton.hidden = sure === 0;
  applyButton.textContent = say(sure < marks.shown(editor.state).length ? "applySure" : "applyAll", { n: sure });
  find("practise", HTMLElement).hidden = open.length === 0;
  undoButton.disabled = undoDepth(editor.state) === 0;
  redoButton.disabled = redoDepth(editor.state) === 0;
  find("source", HTMLElement).hidden = source === null;
  find("source-name", HTMLElement).textContent = source?.name ?? "";
}

/** @param {marks.Mark[]} open */
function drawTopics(open) {
  const topics = [...Map.groupBy(open, mark => marks.topicOf(mark.finding))].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const options = topics.map(([topic, own]) => new Option(`${titleOf(topic)} (${own.length})`, topic));
  topicFilter.replaceChildren(new Option(say("allTopics"), ""), ...options);
  topicFilter.value = editor.state.field(marks.filter);
  topicFilter.selectedIndex = Math.max(0, topicFilter.selectedIndex);
  topicFilter.hidden = topics.length < 2;
}

/** @param {marks.Mark} mark */
function drawFinding(mark) {
  const { finding } = mark;
  const [best] = finding.suggestions;
  const change =
    best === undefined ? [finding.text] : [make("del", {}, finding.text), best && " → ", make("ins", {}, best)];
  const content = [make("span", { lang: "ru" }, ...change), make("small", {}, titleOf(marks.topicOf(finding)))];
  return make(
    "li",
    { class: `finding ${finding.type.toLowerCase()}` },
    button(content, () => openCard(mark, true)),
  );
}

/** @param {string} word */
function drawWord(word) {
  const forget = () => editor.dispatch({ effects: marks.removeWord.of(word) });
  return button(`${word} ×`, forget, { class: "chip", "aria-label": `${say("remove")} ${word}` });
}

/** @param {string} value @param {File | null} file */
function load(value, file) {
  source = file;
  warn("");
  replaceText(value);
  draw();
}

/** @param {File} file */
export async function open(file) {
  const result = await attempt(upload(file).then(fields => ask("text", fields)));
  if (!result) return;
  load(result.text, file);
  warn(result.notices.join("\n"));
}

/** The text as it now stands, without the errors that were ignored. @param {string} format */
async function report(format) {
  const file = await upload(new File([text()], `${say("textName")}.txt`));
  const ignored = editor.state.field(marks.ignored).map(span => span.from);
  return { ...file, ...checking(), format, ignored };
}

/** @param {string} format */
async function markedCopy(format) {
  return { ...(source && (await upload(source))), ...checking(), format, author: settings.author || null };
}

listeners.push(follow);
onClick("example", () => load(example, null));
onClick("clear", () => {
  load("", null);
  focus();
});
onClick("copy-text", () => navigator.clipboard?.writeText(text()));
onClick("save-text", () => offer(new File([text()], `${say("textName")}.txt`)));
for (const format of ["html", "xlsx", "csv"]) onClick(`save-${format}`, () => download("copy", report(format)));
for (const format of ["comments", "tracked"]) onClick(`save-${format}`, () => download("copy", markedCopy(format)));
topicFilter.addEventListener("change", () => editor.dispatch({ effects: marks.setFilter.of(topicFilter.value) }));
level.addEventListener("change", () => {
  save({ level: level.value });
  refresh();
});

// Ctrl+Z works wherever in this view the focus is.
document.addEventListener("keydown", event => {
  const inView = !find("check-view", HTMLElement).hidden && !document.querySelector("dialog[open]");
  if (!inView || event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.code !== "KeyZ") return;
  event.preventDefault();
  if ((event.shiftKey ? redo : undo)(editor)) focus();
});
