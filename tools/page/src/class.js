// A class's essays: their report, and the marked copies to hand back.

import { zipSync } from "fflate";
import { ask, askFile, attempt, checking, download, latest, reason, upload } from "./api.js";
import { button, find, make, offer, onClick, refill, warn } from "./dom.js";
import { showLesson } from "./lessons.js";
import { save, settings } from "./settings.js";
import { say } from "./strings.js";

/** @import { Chosen } from "./files.js" */
/** @import { Essay } from "./types.js" */
/** @typedef {Chosen & { essays: Essay[], notices: string[], checkedFor: string }} Work */

const students = find("students", HTMLSelectElement);
const column = find("student-column", HTMLInputElement);
const author = find("author", HTMLInputElement);
const report = find("report", HTMLElement);
const progress = find("class-progress", HTMLProgressElement);

// The report is the service's own markup, with the students' text escaped; nothing else is ever parsed.
/** @type {{ createHTML: (html: string) => string }} */
const unchanged = { createHTML: html => html };
const policy = Reflect.get(window, "trustedTypes")?.createPolicy("report", unchanged) ?? unchanged;

/** @type {Work[]} */
let works = [];

function options() {
  return {
    ...checking(),
    lang: settings.language,
    students: students.value,
    studentColumn: column.value.trim() || null,
  };
}

function reportRequest(/** @type {string} */ format) {
  return { essays: works.flatMap(work => work.essays), notices: works.flatMap(work => work.notices), format };
}

/** A file that cannot be read is named in the report, and does not stop the others.
 * @param {Work} work @param {AbortSignal} signal */
async function read(work, signal) {
  const wanted = options();
  if (work.checkedFor === JSON.stringify(wanted)) return;
  try {
    const answer = await ask("essays", { ...(await upload(work.file, work.path)), ...wanted }, signal);
    Object.assign(work, answer, { checkedFor: JSON.stringify(wanted) });
  } catch (failure) {
    if (!signal.aborted) Object.assign(work, { essays: [], notices: [reason(failure)], checkedFor: "" });
  }
}

const update = latest(async signal => {
  report.replaceChildren();
  drawFiles(false);
  for (const [done, work] of works.entries()) {
    showProgress(done, works.length);
    await read(work, signal);
    if (signal.aborted) return;
  }

  const ready = works.some(work => work.essays.length > 0);
  const body = ready && askFile("report", reportRequest("fragment"), signal).then(file => file.text());
  const html = body && (await attempt(body, signal));
  if (signal.aborted) return;
  showProgress(0, 0);
  drawFiles(ready);
  if (html) report.append(...new DOMParser().parseFromString(policy.createHTML(html), "text/html").body.children);
  if (!ready) warn(works.flatMap(work => work.notices).join("\n"));
});

/** @param {number} done @param {number} all */
function showProgress(done, all) {
  Object.assign(progress, { hidden: all === 0, max: Math.max(1, all), value: done });
  find("class-status", HTMLElement).textContent = all === 0 ? "" : say("filesDone", { done, all });
}

/** @param {boolean} ready Whether there is a report. */
function drawFiles(ready) {
  find("class-view", HTMLElement).classList.toggle("filled", works.length > 0);
  find("class-tools", HTMLElement).hidden = !ready;
  find("class-files", HTMLElement).hidden = works.length === 0;
  find("file-count", HTMLElement).textContent = say("files", { n: works.length });
  refill(find("file-list", HTMLElement), works.map(drawFile));
}

/** @param {Work} work */
function drawFile(work) {
  const remove = () => {
    works = works.filter(other => other !== work);
    update();
  };
  const labelled = (/** @type {string} */ key) => ({ "aria-label": `${say(key)}: ${work.path}` });
  const copy = () => download("copy", copyRequest(work, "comments"));
  return make(
    "li",
    {},
    make("span", {}, work.path, make("small", {}, work.notices.join(" "))),
    work.essays.length > 0 && button(say("markedCopy"), copy, labelled("markedCopy")),
    button("×", remove, labelled("remove")),
  );
}

/** @param {Work} work @param {string} format */
async function copyRequest(work, format) {
  return { ...(await upload(work.file, work.path)), ...options(), format, author: settings.author || null };
}

/** One archive, with the folders that the essays came in. @param {string} format */
async function allCopies(format) {
  /** @type {Record<string, Uint8Array>} */
  const copies = {};
  const readable = works.filter(work => work.essays.length > 0);
  try {
    for (const [done, work] of readable.entries()) {
      showProgress(done, readable.length);
      const copy = await askFile("copy", await copyRequest(work, format));
      copies[work.path.replace(/[^/]*$/, () => copy.name)] = new Uint8Array(await copy.arrayBuffer());
    }
  } finally {
    showProgress(0, 0);
  }

  offer(new File([zipSync(copies).slice()], `${say("copiesName")}.zip`));
}

/** A file takes the place of an earlier one with its path. @param {Chosen[]} chosen */
export function addFiles(chosen) {
  const added = chosen.map(file => ({ ...file, essays: [], notices: [], checkedFor: "" }));
  works = [...new Map([...works, ...added].map(work => [work.path, work])).values()];
  works.sort((a, b) => a.path.localeCompare(b.path, "en", { numeric: true }));
}

/** The sentences with errors, to make exercises from. */
export function classSentences() {
  const slips = works.flatMap(work => work.essays).flatMap(essay => essay.slips);
  const sentences = new Set(slips.map(slip => slip.before + slip.wrong + slip.after));
  const isWhole = (/** @type {string} */ sentence) => !sentence.includes("…");
  return [...sentences].filter(isWhole).join("\n\n");
}

export function refresh() {
  author.value = settings.author;
  update();
}

for (const control of [students, column]) control.addEventListener("change", () => update());
author.addEventListener("change", () => save({ author: author.value.trim() }));
for (const format of ["html", "xlsx", "csv"])
  onClick(`report-${format}`, () => download("report", reportRequest(format)));
for (const format of ["comments", "tracked"]) onClick(`copies-${format}`, () => attempt(allCopies(format)));
onClick("print-report", () => print());
onClick("clear-class", () => {
  works = [];
  update();
});

// The report's links lead within it, and the address belongs to the page.
report.addEventListener("click", event => {
  const id = event.target instanceof Element && event.target.closest("a")?.hash.slice(1);
  if (!id) return;
  event.preventDefault();
  if (id.startsWith("lesson-")) return showLesson(id.slice("lesson-".length));
  const sheet = find(id, HTMLElement);
  sheet.tabIndex = -1;
  sheet.focus({ preventScroll: true });
  sheet.scrollIntoView();
});
