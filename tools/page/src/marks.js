// The editor's state: where the errors are, which are ignored or filtered out, and how they move with the text.

import { invertedEffects } from "@codemirror/commands";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** @import { ChangeDesc, EditorState, StateEffectType, Transaction } from "@codemirror/state" */
/** @import { Finding } from "./types.js" */
/** @typedef {{ from: number, to: number }} Span */
/** @typedef {Span & { finding: Finding }} Mark */

/** @type {StateEffectType<Finding[]>} */
export const setFindings = StateEffect.define();
/** Empty for all topics. @type {StateEffectType<string>} */
export const setFilter = StateEffect.define();
/** @type {StateEffectType<Span>} */
export const ignore = StateEffect.define({ map: (span, changes) => moved([span], changes)[0] });
/** @type {StateEffectType<Span>} */
export const unignore = StateEffect.define({ map: (span, changes) => moved([span], changes)[0] });
/** @type {StateEffectType<string>} */
export const addWord = StateEffect.define();
/** @type {StateEffectType<string>} */
export const removeWord = StateEffect.define();

/**
 * Spans after a change of the text. One that the change cuts into is dropped.
 * @template {Span} Item
 * @param {Item[]} spans @param {ChangeDesc} changes
 * @returns {Item[]}
 */
function moved(spans, changes) {
  if (changes.empty) return spans;
  /** @type {Span[]} */
  const changed = [];
  changes.iterChangedRanges((from, to) => changed.push({ from, to }));
  return spans
    .filter(span => !changed.some(change => change.from < span.to && span.from < change.to))
    .map(span => ({ ...span, from: changes.mapPos(span.from, 1), to: changes.mapPos(span.to, -1) }));
}

/** @template Value @param {Transaction} transaction @param {StateEffectType<Value>} type @returns {Value[]} */
export function valuesOf(transaction, type) {
  return transaction.effects.flatMap(effect => (effect.is(type) ? [effect.value] : []));
}

/** @param {Span} first @param {Span} second */
function same(first, second) {
  return first.from === second.from && first.to === second.to;
}

/** @param {Finding} finding @returns {Mark} */
function markOf(finding) {
  return { from: finding.offset, to: finding.offset + finding.length, finding };
}

/** @type {StateField<Mark[]>} */
const found = StateField.define({
  create: () => /** @type {Mark[]} */ ([]),
  update: (marks, transaction) =>
    valuesOf(transaction, setFindings).at(-1)?.map(markOf) ?? moved(marks, transaction.changes),
});

/** @type {StateField<Span[]>} */
export const ignored = StateField.define({
  create: () => /** @type {Span[]} */ ([]),
  update(spans, transaction) {
    const [added, removed] = [valuesOf(transaction, ignore), valuesOf(transaction, unignore)];
    const kept = moved(spans, transaction.changes);
    if (added.length + removed.length === 0) return kept;
    return [...kept.filter(span => !removed.some(other => same(span, other))), ...added];
  },
});

/** @type {StateField<string>} */
export const filter = StateField.define({
  create: () => "",
  update: (topic, transaction) => valuesOf(transaction, setFilter).at(-1) ?? topic,
});

/** The topic that a finding is counted under, or its type if it has none. @param {Finding} finding */
export function topicOf(finding) {
  return finding.topics[0] ?? (finding.type === "Spelling" ? "spelling" : finding.type);
}

/** The errors that are not ignored. @param {EditorState} state */
export function open(state) {
  return state.field(found).filter(mark => !state.field(ignored).some(span => same(span, mark)));
}

/** The open errors of the chosen topic; all of them, once that topic has none left. @param {EditorState} state */
export function shown(state) {
  const marks = open(state);
  const chosen = marks.filter(mark => topicOf(mark.finding) === state.field(filter));
  return chosen.length > 0 ? chosen : marks;
}

/** @param {EditorState} before @param {EditorState} after */
export function marksDiffer(before, after) {
  return (
    before.field(found) !== after.field(found) ||
    before.field(ignored) !== after.field(ignored) ||
    before.field(filter) !== after.field(filter)
  );
}

const underlines = EditorView.decorations.compute([found, ignored, filter], state =>
  Decoration.set(
    shown(state).map(({ from, to, finding }) =>
      Decoration.mark({ tagName: "mark", class: `error ${finding.type.toLowerCase()}` }).range(from, to),
    ),
  ),
);

// Undo takes back an ignored error and an added word, as it does a correction.
const undoable = invertedEffects.of(transaction => [
  ...valuesOf(transaction, ignore).map(span => unignore.of(span)),
  ...valuesOf(transaction, unignore).map(span => ignore.of(span)),
  ...valuesOf(transaction, addWord).map(word => removeWord.of(word)),
  ...valuesOf(transaction, removeWord).map(word => addWord.of(word)),
]);

/** @param {Span[]} ignoredBefore */
export function marking(ignoredBefore) {
  return [found, ignored.init(() => ignoredBefore), filter, underlines, undoable];
}
