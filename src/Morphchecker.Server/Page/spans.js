/**
 * Moves spans from one version of a text to the next. Those that the change touches are dropped.
 * @template {{ offset: number, length: number }} Span
 * @param {Span[]} spans @param {string} before @param {string} after
 * @returns {Span[]}
 */
export function shift(spans, before, after) {
  const shortest = Math.min(before.length, after.length);
  let start = 0, tail = 0;
  while (start < shortest && before[start] === after[start]) start++;
  while (start + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return spans.flatMap(span => span.offset + span.length <= start ? [span]
    : span.offset >= before.length - tail ? [{ ...span, offset: span.offset + after.length - before.length }] : []);
}
