import { offer, warn } from "./dom.js";
import { settings } from "./settings.js";
import { say } from "./strings.js";

/** @import { Routes } from "./types.js" */

/** A file travels as Base64, which is a third longer, in a request of at most 10 MB. */
const largestFile = 7_000_000;
const tooLarge = 413;

/** A failure whose message is fit to show. */
export class Refusal extends Error {}

/**
 * @param {string} route
 * @param {object | null} body Null for a GET request.
 * @param {AbortSignal} [signal]
 */
async function send(route, body, signal) {
  const wellFormed = (/** @type {string} */ _, /** @type {unknown} */ value) =>
    typeof value === "string" ? value.toWellFormed() : value;
  const post = { method: "POST", headers: { "Content-Type": "application/json" } };
  const request = body ? { ...post, body: JSON.stringify({ lang: settings.language, ...body }, wellFormed) } : {};
  let response;
  try {
    response = await fetch(`api/${route}?lang=${settings.language}`, { ...request, signal });
  } catch {
    throw new Refusal(say("offline"));
  }

  if (!response.ok) {
    throw new Refusal(response.status === tooLarge ? say("tooLong") : (await response.json()).detail);
  }

  return response;
}

/**
 * Calls the service, and throws a Refusal if that fails.
 * @template {keyof Routes} Route
 * @param {Route} route @param {object | null} body @param {AbortSignal} [signal]
 * @returns {Promise<Routes[Route]>}
 */
export async function ask(route, body, signal) {
  return (await send(route, body, signal)).json();
}

/**
 * As ask, for a route that answers with a file.
 * @param {"copy" | "report" | "exercises"} route @param {object} body @param {AbortSignal} [signal]
 */
export async function askFile(route, body, signal) {
  const response = await send(route, body, signal);
  const name = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? route;
  return new File([await response.blob()], decodeURIComponent(name));
}

/**
 * Waits for some work. A failure is shown on the page and gives null, as does work that was cancelled.
 * @template Result
 * @param {Promise<Result>} work @param {AbortSignal} [signal]
 */
export async function attempt(work, signal) {
  try {
    const result = await work;
    return signal?.aborted ? null : result;
  } catch (failure) {
    if (!signal?.aborted) warn(reason(failure));
    return null;
  }
}

/** @param {unknown} failure */
export function reason(failure) {
  return failure instanceof Refusal ? failure.message : say("offline");
}

/**
 * @template {keyof Routes} Route
 * @param {Route} route @param {object | null} body @param {AbortSignal} [signal]
 */
export function call(route, body, signal) {
  return attempt(ask(route, body, signal), signal);
}

/** @param {"copy" | "report" | "exercises"} route @param {object | Promise<object>} body */
export async function download(route, body) {
  const file = await attempt(Promise.resolve(body).then(fields => askFile(route, fields)));
  if (file) offer(file);
}

/** The fields that say how to check. */
export function checking() {
  return { level: settings.level || null, words: settings.words, hints: settings.hints };
}

/** The fields that carry a file. @param {File} file */
export async function upload(file, name = file.name) {
  if (file.size > largestFile) throw new Refusal(say("fileTooLarge", { name }));
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(new Refusal(say("unreadable", { name })));
    reader.readAsDataURL(new Blob([file]));
  });
  return { name, content: String(reader.result).split(",")[1] ?? "" };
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
