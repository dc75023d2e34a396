import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";

const JARS = resolve("target/toolchain");

/** A copy of the demo's faulty project, which plain javac builds with the packaged jars. */
export class Project {
  constructor(readonly root: string) {
    cpSync(resolve("../../examples/demo/faulty-project"), join(root, "src/main/java"), { recursive: true });
  }

  read(file: string): string {
    return readFileSync(join(this.root, file), "utf8");
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(join(this.root, file)), { recursive: true });
    writeFileSync(join(this.root, file), text);
  }

  /** Returns what javac printed. `home` takes the proof that this user built it. */
  build(home: string): string {
    const access = readFileSync(resolve("../../.mvn/jvm.config"), "utf8").trim().split(/\s+/);
    const sources = readdirSync(join(this.root, "src"), { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".java"));
    const javac = spawnSync(
      "javac",
      [
        ...access.map((flag) => `-J${flag}`),
        "-XDcompilePolicy=simple",
        "--should-stop=ifError=FLOW",
        "-Xplugin:ErrorProne",
        "-Xplugin:SpindleHints dir=target/spindle",
        ...["-processorpath", readdirSync(JARS).map((name) => join(JARS, name)).join(delimiter)],
        ...["--module-path", join(JARS, "spindle-annotations.jar"), "-d", "target/classes"],
        ...sources.map((name) => join("src", name)),
      ],
      { cwd: this.root, encoding: "utf8", env: { ...process.env, SPINDLE_HOME: home } },
    );
    return javac.stdout + javac.stderr;
  }
}
