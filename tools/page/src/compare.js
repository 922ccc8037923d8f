import { call, latest } from "./api.js";
import { find, make, offer } from "./dom.js";
import { say } from "./strings.js";

/** @typedef {import("./types.js").Pair} Pair */

const original = find("original", HTMLTextAreaElement);
const corrected = find("corrected", HTMLTextAreaElement);
const scheme = find("scheme", HTMLSelectElement);
const saveM2 = find("download-m2", HTMLButtonElement);
const saveCsv = find("download-csv", HTMLButtonElement);

/** @type {{ pairs: Pair[], m2: string } | null} */
let result = null;

export const refresh = latest(async signal => {
  const answer =
    original.value.trim() && corrected.value.trim()
      ? await call("annotate", { original: original.value, corrected: corrected.value, scheme: scheme.value }, signal)
      : null;
  if (signal.aborted) return;
  result = answer;
  saveM2.disabled = saveCsv.disabled = !result;
  find("compare-result", HTMLElement).replaceChildren(...(result ? draw(result.pairs) : []));
});

/** @param {Pair[]} pairs */
function draw(pairs) {
  const edits = pairs.flatMap(pair => pair.edits);
  const row = (/** @type {import("./types.js").Edit} */ edit, /** @type {number} */ i) =>
    make(
      "tr",
      {},
      make("th", { scope: "row" }, String(i + 1)),
      make("td", { lang: "ru" }, make("del", {}, edit.original), " → ", make("ins", {}, edit.correction)),
      make(
        "td",
        {},
        make("b", {}, edit.label.replaceAll(",", ", ")),
        ` ${edit.subtype ?? ""}`,
        make("div", { class: "faint" }, edit.reason),
      ),
    );
  return edits.length === 0
    ? [make("p", { class: "panel" }, say("same"))]
    : [
        make(
          "div",
          { class: "halves" },
          drawVersion(pairs, "original", original.value),
          drawVersion(pairs, "corrected", corrected.value),
        ),
        make(
          "div",
          { class: "panel scroll", tabindex: "0", role: "group", "aria-label": say("edits") },
          make("h2", {}, `${say("edits")}: ${edits.length}`),
          make("table", { id: "edits" }, ...edits.map(row)),
        ),
      ];
}

/**
 * One side with its edits numbered. The spaces between tokens come from the text as it was typed.
 * @param {Pair[]} pairs @param {"original" | "corrected"} side @param {string} text
 */
function drawVersion(pairs, side, text) {
  let at = 0,
    number = 0;
  const take = (/** @type {string[]} */ tokens) =>
    tokens.map(token => text.slice(at, (at = Math.max(at, text.indexOf(token, at)) + token.length))).join("");
  return make(
    "div",
    { class: "panel version" },
    make("h2", {}, say(side)),
    ...pairs.map(pair => {
      const paragraph = make("p", { lang: "ru" });
      let done = 0;
      for (const edit of pair.edits) {
        const [start, end] = side === "original" ? [edit.start, edit.end] : [edit.correctionStart, edit.correctionEnd];
        const before = take(pair[side].slice(done, start)),
          changed = take(pair[side].slice(start, end));
        paragraph.append(
          before,
          /^\s/.test(changed) ? " " : "",
          make(side === "original" ? "del" : "ins", { title: edit.label }, changed.trimStart()),
          make("sup", {}, String(++number)),
        );
        done = end;
      }

      paragraph.append(take(pair[side].slice(done)));
      return paragraph;
    }),
  );
}

/** The mark makes Excel read UTF-8, and the apostrophe keeps a cell from becoming a formula. @param {Pair[]} pairs */
function toCsv(pairs) {
  const rows = pairs.flatMap((pair, i) =>
    pair.edits.map(edit => [
      i + 1,
      edit.start,
      edit.end,
      edit.original,
      edit.correction,
      edit.label,
      edit.subtype ?? "",
      edit.reason,
    ]),
  );
  return (
    "\uFEFF" +
    [["line", "start", "end", "original", "correction", "label", "subtype", "reason"], ...rows]
      .map(
        cells =>
          cells
            .map(
              cell =>
                `"${String(cell)
                  .replace(/^\s*[=+\-@]/, "'$&")
                  .replaceAll('"', '""')}"`,
            )
            .join(",") + "\n",
      )
      .join("")
  );
}

[original, corrected, scheme].forEach(control => control.addEventListener("input", () => refresh(300)));
saveM2.addEventListener("click", () => offer(new File([result?.m2 ?? ""], "edits.m2")));
saveCsv.addEventListener("click", () => offer(new File([toCsv(result?.pairs ?? [])], "edits.csv")));
find("compare-example", HTMLButtonElement).addEventListener("click", () => {
  original.value = "Я живу в этот городе и знаю много легендов.\nОн не плохо рисовает но всё таки хочет учится.";
  corrected.value = "Я живу в этом городе и знаю много легенд.\nОн неплохо рисует, но всё-таки хочет учиться.";
  refresh();
});
