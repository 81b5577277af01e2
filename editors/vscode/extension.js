// Starts `darn lsp` for sketches. All else that the extension does is declared in package.json.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;
let restarted = Promise.resolve(); // restarts take turns, so that there is never a second server

async function start() {
  const settings = vscode.workspace.getConfiguration("darn");
  const server = { command: settings.get("path") || "darn", args: ["lsp", ...settings.get("arguments")] };
  // Other schemes, such as that of git, hold old copies of a file, which need no verdict.
  const documentSelector = ["file", "untitled"].map((scheme) => ({ language: "darn", scheme }));
  client = new LanguageClient("darn", "darn", server, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Could not run "${server.command} lsp". Install darn, or check the settings darn.path and darn.arguments.`);
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

function restart() {
  restarted = restarted.then(stop).then(start, start);
  return restarted;
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand("darn.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("darn") && restart()),
  );
  return restart();
};

exports.deactivate = () => restarted.then(stop);
