// Files and folders, chosen in a dialogue or dropped on the page.

/** @typedef {{ file: File, path: string }} Chosen */

/** Hidden files, Word's lock files and what Windows leaves in a folder are not essays. */
const notEssay = /(^|\/)(\.|~\$|thumbs\.db$|desktop\.ini$)/i;

/** @param {Chosen[]} files @param {boolean} oneFolder Whether they came as one folder, which is then the class's. */
function essays(files, oneFolder) {
  return files
    .map(({ file, path }) => ({ file, path: oneFolder ? path.slice(path.indexOf("/") + 1) : path }))
    .filter(({ path }) => !notEssay.test(path));
}

/** @param {HTMLInputElement} input */
export function picked(input) {
  const files = [...(input.files ?? [])].map(file => ({ file, path: file.webkitRelativePath || file.name }));
  input.value = "";
  return essays(files, input.webkitdirectory);
}

/** @param {DataTransfer} transfer */
export async function dropped(transfer) {
  const entries = [...transfer.items].map(item => item.webkitGetAsEntry()).filter(entry => entry !== null);
  if (!entries.some(entry => entry.isDirectory)) {
    return [...transfer.files].map(file => ({ file, path: file.name }));
  }

  return essays((await Promise.all(entries.map(walk))).flat(), entries.length === 1);
}

/** @param {FileSystemEntry} entry @returns {Promise<Chosen[]>} */
async function walk(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((done, fail) => /** @type {FileSystemFileEntry} */ (entry).file(done, fail));
    return [{ file, path: entry.fullPath.slice(1) }];
  }

  // A folder is read in batches, until one comes back empty.
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(walk))).flat());
  }
}
