import { warn } from "./dom.js";
import { say } from "./strings.js";

/**
 * @typedef {{ text: string, type: "Prefix" | "Root" | "Suffix" | "Ending" | "Link" | "Postfix" | "Hyphen" }} Morph
 * @typedef {"Morphology" | "Spelling" | "Grammar" | "Punctuation"} ErrorType
 * @typedef {{ offset: number, length: number, text: string, type: ErrorType, rule: string, message: string, suggestions: string[] }} Finding
 * @typedef {{ word: string, lemma: string, grammemes: string[], known: boolean, substandard: boolean }} Reading
 * @typedef {{ lemma: Reading, forms: Reading[] }} Paradigm
 * @typedef {{ start: number, end: number, correctionStart: number, correctionEnd: number, original: string, correction: string, label: string, subtype: string | null, reason: string }} Edit
 * @typedef {{ original: string[], corrected: string[], edits: Edit[] }} Pair
 * @typedef {object} Routes
 * @property {{ findings: Finding[], notice: string | null }} check
 * @property {{ original: Morph[], correction: Morph[], faulty: number[], mended: number[] }} diagnose
 * @property {{ correct: boolean, suggestions: { word: string, explanation: string }[] }} suggest
 * @property {{ morphs: Morph[] }} segment
 * @property {{ readings: Reading[], relatives: string[] }} analyze
 * @property {{ paradigms: Paradigm[] }} inflect
 * @property {{ pairs: Pair[], m2: string }} annotate
 * @property {{ text: string }} read
 */

/**
 * Calls the service. A failure is shown on the page and gives null, as does a call that was cancelled.
 * @template {keyof Routes} Route
 * @param {Route} route @param {object} body @param {AbortSignal} [signal]
 * @returns {Promise<Routes[Route] | null>}
 */
export async function call(route, body, signal) {
  const request = body instanceof File
    ? { query: `?name=${encodeURIComponent(body.name)}`, type: "application/octet-stream", body }
    : { query: "", type: "application/json", body: JSON.stringify(body, (_, value) => typeof value === "string" ? value.toWellFormed() : value) };
  try {
    const response = await fetch(`api/${route}${request.query}`, { method: "POST", headers: { "Content-Type": request.type }, body: request.body, signal });
    const answer = await response.json();
    warn(response.ok ? "" : response.status === 413 ? say("tooLong") : answer.detail);
    return response.ok && !signal?.aborted ? answer : null;
  } catch {
    if (!signal?.aborted) warn(say(body instanceof File && body.size > 1e7 ? "tooLong" : "offline"));
    return null;
  }
}

/** Runs a task after a pause. Each call cancels the one before. @param {(signal: AbortSignal) => Promise<void>} task */
export function latest(task) {
  let controller = new AbortController();
  return (pause = 0) => {
    controller.abort();
    controller = new AbortController();
    const { signal } = controller;
    setTimeout(() => signal.aborted || task(signal), pause);
  };
}
