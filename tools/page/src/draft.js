/** @typedef {{ text: string, ignored: { from: number, to: number }[] }} Draft */

const key = "morphchecker-draft";

/** The tab's own store comes first, so that two tabs keep two texts; a new tab opens the latest. */
const stores = [() => sessionStorage, () => localStorage];

/** @returns {Draft} */
export function loadDraft() {
  for (const store of stores) {
    try {
      const draft = JSON.parse(store().getItem(key) ?? "null");
      if (typeof draft?.text === "string") return { ignored: [], ...draft };
    } catch {
      // The other store may have it.
    }
  }

  return { text: "", ignored: [] };
}

/** Says whether the text will outlast a reload. @param {Draft} draft */
export function saveDraft(draft) {
  const saved = stores.filter(store => {
    try {
      store().setItem(key, JSON.stringify(draft));
      return true;
    } catch {
      return false;
    }
  });
  return saved.length > 0;
}
