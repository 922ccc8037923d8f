// The editor, and what can be done about an error in it.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { Compartment, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, placeholder, showTooltip, tooltips } from "@codemirror/view";
import { card } from "./card.js";
import { find } from "./dom.js";
import { loadDraft } from "./draft.js";
import { addWord, ignore, marking, shown, valuesOf } from "./marks.js";
import { say } from "./strings.js";

/** @import { StateEffectType, TransactionSpec } from "@codemirror/state" */
/** @import { Tooltip, ViewUpdate } from "@codemirror/view" */
/** @import { Mark } from "./marks.js" */

/** Between a card and the edge of the window, in pixels. */
const margin = 8;
/** Kept free under an error that is scrolled to, in pixels. */
const roomForCard = 280;

/** @type {StateEffectType<Mark | null>} */
const setCard = StateEffect.define();
const wording = new Compartment();
const draft = loadDraft();

/** @type {((update: ViewUpdate) => void)[]} */
export const listeners = [];

/** The open card. Typing or moving away closes it. @type {StateField<{ mark: Mark, tooltip: Tooltip } | null>} */
const opened = StateField.define({
  create: () => /** @type {{ mark: Mark, tooltip: Tooltip } | null} */ (null),
  update(value, transaction) {
    const [mark] = valuesOf(transaction, setCard);
    if (mark !== undefined) return mark && { mark, tooltip: tooltipFor(mark) };
    const head = transaction.newSelection.main.head;
    const movedAway = value && transaction.isUserEvent("select") && (head < value.mark.from || head > value.mark.to);
    return transaction.docChanged || movedAway ? null : value;
  },
  provide: field => [
    showTooltip.from(field, value => value?.tooltip ?? null),
    EditorView.decorations.compute([field], state => highlights(state.field(field)?.mark, state.doc.length)),
  ],
});

export const editor = new EditorView({
  parent: find("editor", HTMLElement),
  doc: draft.text,
  extensions: [
    history(),
    marking(draft.ignored.filter(span => span.to <= draft.text.length)),
    opened,
    wording.of([]),
    keymap.of([
      { key: "F8", run: () => step(1), shift: () => step(-1), preventDefault: true },
      { key: "Alt-Enter", run: () => openAt(editor.state.selection.main.head, true) },
      { key: "Escape", run: () => editor.state.field(opened) !== null && closeCard() },
      ...historyKeymap,
      ...defaultKeymap,
    ]),
    tooltips({ position: "absolute", tooltipSpace: cardSpace }),
    EditorView.lineWrapping,
    EditorView.cspNonce.of(find("nonce", HTMLMetaElement).content),
    EditorView.updateListener.of(update => listeners.forEach(listener => listener(update))),
    EditorView.domEventHandlers({
      click(event) {
        const word = event.target instanceof Element && event.target.closest(".error");
        if (word && editor.state.selection.main.empty) openAt(editor.posAtDOM(word), false);
      },
      // Files are read by the service, not by the editor.
      drop: event => Boolean(event.dataTransfer?.types.includes("Files")),
    }),
  ],
});

/** A card keeps within the editor's width and the window's height. @param {EditorView} view */
function cardSpace(view) {
  const { left, right } = view.dom.getBoundingClientRect();
  return { top: margin, left, right, bottom: document.documentElement.clientHeight - margin };
}

/** The open error, and the word that decides it. @param {Mark | undefined} mark @param {number} length */
function highlights(mark, length) {
  if (!mark) return Decoration.none;
  const ranges = [Decoration.mark({ class: `selected ${mark.finding.type.toLowerCase()}` }).range(mark.from, mark.to)];
  const { cause, offset } = mark.finding;
  const from = (cause?.offset ?? 0) + mark.from - offset;
  if (cause && cause.length > 0 && from >= 0 && from + cause.length <= length) {
    ranges.push(Decoration.mark({ class: "cause" }).range(from, from + cause.length));
  }

  return Decoration.set(ranges, true);
}

/** @param {Mark} mark @returns {Tooltip} */
function tooltipFor(mark) {
  const { from, to, finding } = mark;
  const create = () => ({
    offset: { x: 0, y: margin },
    resize: false,
    dom: card(finding, {
      apply: (insert, goOn) => act({ changes: { from, to, insert } }, from + insert.length, goOn),
      ignore: goOn => act({ effects: ignore.of({ from, to }) }, to, goOn),
      addWord: goOn => act({ effects: addWord.of(finding.text) }, to, goOn),
      step,
      close: closeCard,
    }),
  });
  return { pos: from, create };
}

/** One step that Undo takes back. @param {TransactionSpec} change */
function undoably(change) {
  editor.dispatch(change, { annotations: isolateHistory.of("full"), effects: setCard.of(null) });
}

/** @param {TransactionSpec} change @param {number} cursor @param {boolean} goOn Whether to open the next error. */
function act(change, cursor, goOn) {
  undoably({ ...change, selection: { anchor: cursor } });
  const next = goOn && shown(editor.state).find(mark => mark.from >= cursor);
  if (next) openCard(next, true);
  else focus();
}

/** @param {number} position @param {boolean} takeFocus */
function openAt(position, takeFocus) {
  const mark = shown(editor.state).findLast(({ from, to }) => from <= position && position <= to);
  if (mark && takeFocus) openCard(mark, true);
  else if (mark) editor.dispatch({ effects: setCard.of(mark) });
  return mark !== undefined;
}

/** Opens the next error or the one before, going round at the end. @param {1 | -1} direction */
function step(direction) {
  const marks = shown(editor.state);
  const current = editor.state.field(opened)?.mark;
  const cursor = editor.state.selection.main.head;
  const mark =
    direction > 0
      ? (marks.find(({ from }) => from >= (current?.to ?? cursor)) ?? marks.at(0))
      : (marks.findLast(({ from }) => from < (current?.from ?? cursor)) ?? marks.at(-1));
  if (mark) openCard(mark, true);
  return true;
}

/** @param {Mark} mark @param {boolean} takeFocus */
export function openCard(mark, takeFocus) {
  const yMargin = Math.min(roomForCard, innerHeight / 3);
  editor.dispatch({
    selection: { anchor: mark.from },
    effects: [setCard.of(mark), EditorView.scrollIntoView(mark.from, { yMargin })],
  });
  const first = editor.dom.querySelector(".card .primary") ?? editor.dom.querySelector(".card .choices button");
  if (takeFocus && first instanceof HTMLElement) first.focus({ preventScroll: true });
}

export function closeCard(takeFocus = true) {
  if (editor.state.field(opened)) editor.dispatch({ effects: setCard.of(null) });
  if (takeFocus) focus();
  return true;
}

/** On a phone, focus would bring up the keyboard over the text. */
export function focus() {
  if (!matchMedia("(pointer: coarse)").matches) editor.focus();
}

/** The shown errors whose first suggestion is sure enough to apply unseen. */
export function sureMarks() {
  return shown(editor.state).filter(mark => mark.finding.isConfident);
}

export function applyAll() {
  undoably({ changes: sureMarks().map(({ from, to, finding }) => ({ from, to, insert: finding.suggestions[0] })) });
  focus();
}

export function text() {
  return editor.state.doc.toString();
}

/** @param {string} insert */
export function replaceText(insert) {
  undoably({ changes: { from: 0, to: editor.state.doc.length, insert }, selection: { anchor: 0 } });
}

/** Puts the editor's own words into the page's language. */
export function translate() {
  const attributes = { lang: "ru", "aria-label": say("yourText"), "aria-describedby": "keys" };
  const words = [placeholder(say("textHint")), EditorView.contentAttributes.of(attributes)];
  editor.dispatch({ effects: [wording.reconfigure(words), setCard.of(null)] });
}

document.addEventListener("pointerdown", event => {
  if (event.target instanceof Element && !event.target.closest(".card, dialog")) closeCard(false);
});
