import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Editor } from "./editor";
import { Project } from "./project";

const SHA = "src/main/java/hashes/Sha256.java";
const MODULE = "src/main/java/module-info.java";
const LISTED = "src/main/resources/META-INF/services/hashes.Encoding";

/** Leaves a picture of the editor if the steps fail. */
function scenario(name: string, settings: object, steps: (editor: Editor, project: Project, home: string) => Promise<void>): void {
  void test(name, async () => {
    const folder = mkdtempSync(join(tmpdir(), "spindle-vscode"));
    const project = new Project(join(folder, "hashes"));
    const editor = await Editor.open(join(folder, "home"), project.root, settings);
    try {
      await steps(editor, project, join(folder, "home"));
    } catch (failure) {
      await editor.page.screenshot({ path: `target/failed ${name}.png` });
      throw failure;
    } finally {
      await editor.close();
      rmSync(folder, { recursive: true, maxRetries: 5 });
    }
  });
}

async function saved(editor: Editor, project: Project, file: string, text: string): Promise<void> {
  await editor.page.keyboard.press("Control+S");
  for (let tries = 0; tries < 300 && !project.read(file).includes(text); tries++) {
    await sleep(200);
  }
  assert.ok(project.read(file).includes(text), project.read(file));
}

async function quickFix(editor: Editor, line: number, column: number, title: string, picture?: string): Promise<void> {
  await editor.page.locator(".squiggly-error").first().waitFor();
  await editor.goTo(line, column);
  await editor.page.keyboard.press("Control+.");
  await editor.page.locator(".action-widget .monaco-list-row.focused", { hasText: title }).waitFor();
  if (picture !== undefined) {
    await editor.page.screenshot({ path: picture });
  }
  await editor.page.keyboard.press("Enter");
  await editor.page.locator(".tab.active.dirty").waitFor();
}

scenario("from a new clone to mended files", {}, async (editor, project, home) => {
  await editor.trust();
  await editor.openFile("Sha256.java");
  await editor.notification("mvn test-compile");
  await editor.run("Notifications: Clear All Notifications");

  assert.match(project.build(home), /\[ServiceIdPattern]/);
  await editor.run("View: Focus Problems");
  await editor.page.locator(".markers-panel .monaco-list-row", { hasText: "sha_256" }).waitFor();
  await editor.run("View: Toggle Primary Side Bar Visibility");
  await quickFix(editor, 10, 15, 'Change the id to "SHA-256"', "target/quick-fix.png");
  await saved(editor, project, SHA, 'return "SHA-256";');

  await editor.run("Spindle: Turn On Fix on Save");
  await editor.notification("applies its safe fixes");
  await editor.openFile("module-info.java");
  await editor.page.locator(".squiggly-error").first().waitFor();
  await saved(editor, project, MODULE, "uses hashes.HashAlgorithm;");

  project.write(LISTED, "hashes.hex\n");
  await editor.openFile("hashes.Encoding");
  await quickFix(editor, 1, 3, "Write hashes.Hex");
  await saved(editor, project, LISTED, "hashes.Hex");
  await editor.openFile("module-info.java");
  await editor.page.locator(".squiggly-error").first().waitFor();
  await editor.run("Spindle: Apply All Fixes in This File");
  await editor.page.locator(".tab.active.dirty").waitFor();
  await saved(editor, project, MODULE, "provides hashes.Encoding with hashes.Hex;");

  assert.doesNotMatch(project.build(home), /error/);
});

scenario("waits for trust, and then uses a record from elsewhere", {}, async (editor, project, home) => {
  project.build(join(home, "someone-else"));
  await editor.openFile("Sha256.java");
  await editor.page.locator('.statusbar-item [aria-label*="Spindle is off until you trust"]').waitFor();
  assert.equal(await editor.page.locator(".squiggly-error").count(), 0);

  await editor.trust();
  await editor.page.locator(".squiggly-error").first().waitFor();
});

scenario("names the setting where the JDK is wrong", { "spindle.java.home": "/no/jdk" }, async (editor) => {
  await editor.trust();
  await editor.openFile("Sha256.java");
  await editor.notification("The setting spindle.java.home is /no/jdk");
});
