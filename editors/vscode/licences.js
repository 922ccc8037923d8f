// Puts our licence, and that of every package in the bundle, beside it.
const fs = require("node:fs");
const path = require("node:path");

/** @type {{ packages: Record<string, { dev?: boolean }> }} */
const lock = JSON.parse(fs.readFileSync("package-lock.json", "utf8"));
const bundled = Object.keys(lock.packages).filter((folder) => folder !== "" && !lock.packages[folder].dev);

const texts = ["../..", ...bundled].map((folder) => {
  const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file`);
  const name = bundled.includes(folder) ? path.basename(folder) : "Morphchecker";
  return `${name}\n\n${fs.readFileSync(path.join(folder, file), "utf8")}`;
});
fs.writeFileSync("out/LICENSES.txt", texts.join("\n\n"));
