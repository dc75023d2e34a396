import { commands, type ExtensionContext, languages, LanguageStatusSeverity, window, workspace } from "vscode";
import { fixAll, turnOnFixOnSave } from "./fixes";
import { DOCUMENTS, isEnabled, Server } from "./server";

let server: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Spindle", { log: true });
  const started = new Server(context.asAbsolutePath("target/extension/server.jar"), log);
  server = started;
  context.subscriptions.push(
    log,
    commands.registerCommand("spindle.fixAll", fixAll),
    commands.registerCommand("spindle.fixOnSave", turnOnFixOnSave),
    commands.registerCommand("spindle.restart", () => started.restart()),
    workspace.onDidGrantWorkspaceTrust(() => started.restart()),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("spindle")) {
        await started.restart();
      }
    }),
  );
  if (!workspace.isTrusted && isEnabled()) {
    showWaitingForTrust(context);
  }
  await started.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

/** The absence of findings must not pass for a clean file. */
function showWaitingForTrust(context: ExtensionContext): void {
  const status = languages.createLanguageStatusItem("spindle.trust", DOCUMENTS);
  status.text = "Spindle is off until you trust this workspace";
  status.severity = LanguageStatusSeverity.Warning;
  status.command = { command: "workbench.trust.manage", title: "Manage Trust" };
  context.subscriptions.push(
    status,
    workspace.onDidGrantWorkspaceTrust(() => {
      status.dispose();
    }),
  );
}
