import { commands, type LogOutputChannel, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findJdk, usualCollections } from "./jdk";

/** A service file may have an ending that gives it another language, or lie in a misspelt folder. */
export const DOCUMENTS = [
  { scheme: "file", language: "java" },
  { scheme: "file", pattern: "**/META-INF/[Ss]ervice*/**" },
];

/** The language server's process. */
export class Server {
  private client: LanguageClient | undefined;
  private lastChange: Promise<void> = Promise.resolve();

  constructor(
    private readonly jar: string,
    private readonly log: LogOutputChannel,
  ) {}

  /** Also starts it for the first time, if the settings and the trust allow that. */
  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.end();
      if (workspace.isTrusted && isEnabled()) {
        await this.start();
      }
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.end());
  }

  /** Two changes of settings in a row must not leave two servers. */
  private inTurn(change: () => Promise<void>): Promise<void> {
    this.lastChange = this.lastChange.then(change).catch((failure: unknown) => {
      this.log.error(String(failure));
    });
    return this.lastChange;
  }

  private async end(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    if (client?.isRunning() === true) {
      await client.dispose(5000);
    }
  }

  private async start(): Promise<void> {
    const settings = workspace.getConfiguration();
    const jdk = findJdk({
      setting: settings.get("spindle.java.home", "").trim(),
      named: [settings.inspect<string | null>("java.jdt.ls.java.home")?.globalValue ?? undefined, process.env.JAVA_HOME, process.env.JDK_HOME],
      searchPath: process.env.PATH ?? "",
      collections: usualCollections(),
    });
    if ("problem" in jdk) {
      void askForJdk(jdk.problem);
      return;
    }
    this.log.info(`Starting with ${jdk.java}`);
    this.client = new LanguageClient(
      "spindle",
      "Spindle",
      { command: jdk.java, args: [...settings.get<string[]>("spindle.java.arguments", []), "-jar", this.jar] },
      {
        documentSelector: DOCUMENTS,
        outputChannel: this.log,
        // With Workspace Trust turned off, every folder counts as trusted although nobody was asked.
        initializationOptions: { trustWorkspace: settings.get("security.workspace.trust.enabled", false) },
      },
    );
    await this.client.start();
  }
}

export function isEnabled(): boolean {
  return workspace.getConfiguration("spindle").get("enable", true);
}

async function askForJdk(problem: string): Promise<void> {
  if ((await window.showErrorMessage(problem, "Open the Setting")) !== undefined) {
    await commands.executeCommand("workbench.action.openSettings", "spindle.java.home");
  }
}
