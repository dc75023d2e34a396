import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { after, test } from "node:test";
import { findJdk, type Places } from "../src/jdk";

const root = realpathSync(mkdtempSync(join(tmpdir(), "jdks")));
after(() => {
  rmSync(root, { recursive: true });
});

function install(name: string, version: string, tools = ["java", "javac"]): string {
  const home = join(root, name);
  mkdirSync(join(home, "bin"), { recursive: true });
  writeFileSync(join(home, "release"), `IMPLEMENTOR="x"\nJAVA_VERSION="${version}"\n`);
  for (const tool of tools) {
    writeFileSync(join(home, "bin", tool), "");
  }
  return home;
}

const jdk8 = install("all/8", "1.8.0_402");
const jdk17 = install("all/17", "17.0.15");
const jdk25 = install("all/25/Contents/Home", "25");
const runtime = install("all/jre", "26", ["java"]);

function found(places: Partial<Places>): string {
  const search = findJdk({ setting: "", named: [], searchPath: "", collections: [], ...places });
  return "java" in search ? search.java : search.problem;
}

void test("the setting comes first, and a wrong one is not passed over", () => {
  assert.equal(found({ setting: jdk17, named: [jdk25] }), join(jdk17, "bin/java"));
  assert.match(found({ setting: jdk8, named: [jdk25] }), /spindle\.java\.home .* older than JDK 17/);
  assert.match(found({ setting: runtime }), /has no compiler/);
  assert.match(found({ setting: relative(".", jdk17) }), /not the absolute path/);
});

void test("named homes that are unfit are passed over", () => {
  assert.equal(found({ named: [undefined, "", jdk8, runtime, jdk17, jdk25] }), join(jdk17, "bin/java"));
});

void test("a javac on the search path leads through its link to its home", () => {
  mkdirSync(join(root, "bin"));
  symlinkSync(join(jdk17, "bin/javac"), join(root, "bin/javac"));
  assert.equal(found({ searchPath: join(root, "bin"), collections: [join(root, "all")] }), join(jdk17, "bin/java"));
});

void test("of the installed JDKs, the newest is taken", () => {
  assert.equal(found({ collections: [join(root, "none"), join(root, "all")] }), join(jdk25, "bin/java"));
});

void test("without a JDK, it names the setting", () => {
  assert.match(found({ named: [jdk8] }), /found no JDK 17 or later.*spindle\.java\.home/);
});
