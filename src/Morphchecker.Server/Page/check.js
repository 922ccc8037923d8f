import { call, latest } from "./api.js";
import { card } from "./card.js";
import { button, find, make } from "./dom.js";
import { save, settings } from "./settings.js";
import { shift } from "./spans.js";
import { say } from "./strings.js";

/** @typedef {import("./api.js").Finding} Finding */

const example = "Я живу в этот городе уже три года. До последного времени я не знал что здесь так много легендов.\n\nМоя сестра хорошо рисовает, а по вечерам мы вместе гуляем по набережной. Её добрость помогает мне, когда я скучаю по дому. Я думаю о экзамене и очень хочю говорить без ошибок.";
const mostListed = 200;
const mostUndone = 50;
const input = find("text", HTMLTextAreaElement);
const editor = find("editor", HTMLElement);
const list = find("findings", HTMLElement);
const level = find("level", HTMLSelectElement);
const file = find("file", HTMLInputElement);
const undo = find("undo", HTMLButtonElement);

/** The text that the offsets refer to. */
let text = "";
/** @type {Finding[]} */
let findings = [];
/** @type {Finding[]} */
let ignored = [];
/** The offset of the open finding. */
let selected = -1;
/** What stands in place of the count, if anything. */
let status = "";
/** @type {{ text: string, ignored: Finding[], added: string }[]} */
const history = [];

const check = latest(async signal => {
  const result = text.trim() ? await call("check", { text, lang: settings.language, level: level.value || null, words: settings.words }, signal) : { findings: [], notice: null };
  if (signal.aborted) return;
  findings = result?.findings ?? [];
  status = result ? result.notice ?? "" : say("unchecked");
  draw();
});

export function refresh() {
  changed(0);
}

/** @param {number} pause */
function changed(pause) {
  findings = shift(findings, text, input.value);
  ignored = shift(ignored, text, input.value);
  selected = shift([{ offset: selected, length: 1 }], text, input.value)[0]?.offset ?? -1;
  text = input.value;
  status = text.trim() && visible().length === 0 ? say("checking") : "";
  draw();
  check(pause);
}

function visible() {
  return findings.filter(finding => !ignored.some(other => other.offset === finding.offset && other.text === finding.text));
}

function draw() {
  const shown = visible();
  const marks = new DocumentFragment();
  let done = 0;
  for (const finding of shown) {
    marks.append(text.slice(done, finding.offset), make("mark", { class: `error ${finding.type.toLowerCase()} ${finding.offset === selected ? "selected" : ""}` }, finding.text));
    done = finding.offset + finding.length;
  }

  marks.append(`${text.slice(done)}\n`);
  find("marks", HTMLElement).replaceChildren(marks);
  find("status", HTMLElement).textContent = status || (!text.trim() ? say("waiting") : shown.length ? `${say("found")} ${shown.length}` : say("none"));
  find("summary", HTMLElement).replaceChildren(...["Morphology", "Spelling", "Grammar", "Punctuation"].map(type =>
    make("li", {}, make("mark", { class: `error ${type.toLowerCase()}` }, say(type)), make("b", {}, String(shown.filter(finding => finding.type === type).length)))));
  drawList(shown);
  find("my-words", HTMLElement).hidden = settings.words.length === 0;
  find("my-word-list", HTMLElement).replaceChildren(...settings.words.map(word => button(`${word} ×`, () => forget(word), { class: "chip", "aria-label": `${say("remove")} ${word}` })));
  undo.disabled = history.length === 0;
}

/** The list is made anew, so the keyboard's place in it is put back. @param {Finding[]} shown */
function drawList(shown) {
  const focused = list.contains(document.activeElement);
  const place = [...list.children].findIndex(item => item.contains(document.activeElement));
  const first = Math.max(0, shown.findIndex(finding => finding.offset === selected) - mostListed + 20);
  list.replaceChildren(...shown.slice(first, first + mostListed).map(finding => card(finding, finding.offset === selected, {
    toggle: () => select(finding.offset === selected ? -1 : finding.offset),
    apply: suggestion => act(finding, "", () => input.setRangeText(suggestion, finding.offset, finding.offset + finding.length)),
    ignore: () => act(finding, "", () => ignored.push(finding)),
    addWord: () => act(finding, finding.text, () => save({ words: [...settings.words, finding.text] })),
  })));
  const opened = list.querySelector("[aria-expanded=true]") ?? list.children[place]?.firstElementChild;
  if (focused) (opened instanceof HTMLElement ? opened : input).focus({ preventScroll: true });
}

/** @param {number} offset */
function select(offset) {
  selected = offset;
  draw();
  list.querySelector(".card")?.parentElement?.scrollIntoView({ block: "nearest" });
}

/** @param {string} added The word that the step puts into the user's list, if any. */
function remember(added = "") {
  history.push({ text, ignored: [...ignored], added });
  history.splice(0, history.length - mostUndone);
}

/** Deals with a finding and opens the next. @param {Finding} finding @param {string} added @param {() => void} action */
function act(finding, added, action) {
  remember(added);
  selected = visible().find(other => other.offset > finding.offset)?.offset ?? -1;
  findings = findings.filter(other => other !== finding);
  action();
  changed(0);
}

/** @param {string} word */
function forget(word) {
  save({ words: settings.words.filter(other => other !== word) });
  changed(0);
}

/** @param {string} value */
function load(value) {
  remember();
  input.value = value;
  changed(0);
}

/** @param {File | undefined} chosen */
async function open(chosen) {
  const result = chosen && await call("read", chosen);
  file.value = "";
  if (result) load(result.text);
}

// Typing after a step can be undone too, so that going back never loses it unseen.
input.addEventListener("input", () => {
  if (history.length > 0 && !input.dataset.typing) remember();
  input.dataset.typing = "yes";
  changed(350);
});
input.addEventListener("blur", () => delete input.dataset.typing);
input.addEventListener("click", () => input.selectionStart === input.selectionEnd
  && select(visible().find(finding => finding.offset <= input.selectionStart && input.selectionStart <= finding.offset + finding.length)?.offset ?? -1));
list.addEventListener("keydown", event => {
  if (event.key !== "Escape") return;
  if (selected >= 0) input.setSelectionRange(selected, selected);
  input.focus();
  select(-1);
});
undo.addEventListener("click", () => {
  const last = history.pop();
  if (!last) return;
  input.value = last.text;
  changed(0);
  ignored = last.ignored;
  forget(last.added);
});
level.addEventListener("change", refresh);
find("example", HTMLButtonElement).addEventListener("click", () => load(example));
find("open", HTMLButtonElement).addEventListener("click", () => file.click());
file.addEventListener("change", () => open(file.files?.[0]));
for (const name of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  find("check-view", HTMLElement).addEventListener(name, event => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    editor.classList.toggle("dropping", name === "dragover");
    if (name === "drop") open(event.dataTransfer.files[0]);
  });
}
