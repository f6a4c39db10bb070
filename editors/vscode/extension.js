// Starts `steelcalc lsp` for .steel files.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = async (context) => {
  const command = vscode.workspace.getConfiguration("steelcalc").get("path");
  const watcher = vscode.workspace.createFileSystemWatcher("**/*.{steel,csv,xlsx}");
  context.subscriptions.push(watcher);
  client = new LanguageClient(
    "steelcalc",
    "steelcalc",
    { command, args: ["lsp"] },
    { documentSelector: [{ language: "steel" }], synchronize: { fileEvents: watcher } },
  );
  try {
    await client.start();
  } catch {
    client = undefined;
    vscode.window.showErrorMessage(`Cannot start "${command} lsp". Put steelcalc on the PATH, or set steelcalc.path.`);
  }
};

exports.deactivate = () => client?.stop();
