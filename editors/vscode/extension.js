const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const languages = ["plaintext", "markdown", "html", "latex", "git-commit"];

/** @type {LanguageClient | undefined} */
let client;

exports.activate = async () => {
  const command = vscode.workspace.getConfiguration("morphchecker").get("path", "morphcheck");
  const documentSelector = languages.map((language) => ({ language }));
  client = new LanguageClient("morphchecker", "Morphchecker", { command, args: ["lsp"] }, { documentSelector });
  await client.start();
};

exports.deactivate = () => client?.stop();
