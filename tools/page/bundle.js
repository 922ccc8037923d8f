// Bundles src/ into the service's Page/app.js. With --check it only says whether the committed file is current.

import { readFile, writeFile } from "node:fs/promises";
import { build } from "esbuild";

const target = new URL("../../src/Morphchecker.Server/Page/app.js", import.meta.url);
const { outputFiles } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["src/app.js"],
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2024",
  charset: "utf8",
  write: false,
  banner: { js: "// Made from tools/page/src by `npm run bundle`. It holds CodeMirror and fflate (MIT): see NOTICE." },
});
const [{ text }] = outputFiles;

if (!process.argv.includes("--check")) {
  await writeFile(target, text);
} else if (text !== (await readFile(target, "utf8"))) {
  console.error("Page/app.js is not what tools/page/src gives; run `npm run --prefix tools/page bundle`.");
  process.exitCode = 1;
}
