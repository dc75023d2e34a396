import { commands, ConfigurationTarget, window, workspace } from "vscode";

const FIX_ALL = "source.fixAll.spindle";

export async function fixAll(): Promise<void> {
  await commands.executeCommand("editor.action.sourceAction", { kind: FIX_ALL, apply: "first" });
}

/** Adds to the editor's own setting, and keeps what else that holds. */
export async function turnOnFixOnSave(): Promise<void> {
  const editor = workspace.getConfiguration("editor");
  const inWorkspace = workspace.workspaceFolders !== undefined;
  const values = editor.inspect<string[] | Record<string, unknown>>("codeActionsOnSave");
  const earlier = (inWorkspace ? values?.workspaceValue : values?.globalValue) ?? {};
  await editor.update(
    "codeActionsOnSave",
    Array.isArray(earlier) ? [...new Set([...earlier, FIX_ALL])] : { ...earlier, [FIX_ALL]: "explicit" },
    inWorkspace ? ConfigurationTarget.Workspace : ConfigurationTarget.Global,
  );
  void window.showInformationMessage(`Spindle now applies its safe fixes when you save. See "${FIX_ALL}" in editor.codeActionsOnSave.`);
}
