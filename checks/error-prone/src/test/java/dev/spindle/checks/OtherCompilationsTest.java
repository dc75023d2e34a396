package dev.spindle.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks where a compilation is not simply all of one module's sources. */
class OtherCompilationsTest {
  private static final String MODULE =
      "module m {\n  requires static dev.spindle;\n  exports p;\n  uses p.Foo;\n  provides p.Foo with p.A, p.B;\n}\n";
  private static final String FOO =
      "@ServiceDefinition(quantifier = Quantifier.MULTIPLE) public interface Foo { @ServiceId(pattern = ServiceId.FLAT_CASE) String id(); }";

  @TempDir Path folder;

  private static String provider(String name, String id) {
    return "@ServiceProvider public class %s implements Foo { public String id() { return \"%s\"; } }"
        .formatted(name, id);
  }

  private Project module() {
    Project main =
        new Project(folder.resolve("main"))
            .source(MODULE)
            .declare(FOO, provider("A", "a"), provider("B", "b"));
    Checked.compile(main).assertClean();
    return main;
  }

  @Test
  void testsPatchedIntoAModule() {
    Project main = module();
    Project tests = new Project(folder.resolve("tests"));
    tests
        .declare(
            provider("Fake", "fake"),
            "public class FooTest { Object all = ServiceLoader.load(Runnable.class); }")
        .options(
            "--module-path",
            Project.join(
                List.of(main.path("out"), Project.locationOf("dev.spindle.ServiceProvider"))),
            "--patch-module",
            "m=" + Project.join(List.of(tests.path("src"), Path.of(tests.folder("gen")))));

    Checked.compile(tests)
        .assertSucceeded()
        .assertFindings("ModuleTestProvider")
        .assertSays("<useModulePath>false");
    assertThat(tests.entries("p.Foo")).containsExactly("p.Fake");
    Checked.compile(tests.declare(provider("Fake", "FAKE")))
        .assertFindings("ServiceIdPattern", "ModuleTestProvider");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p/A.java", "p/Foo.java", "module-info.java"})
  void partialRebuildOfAValidModule(String file) {
    Project main = module();

    Checked.compile(main, List.of(main.path("src/" + file))).assertClean();
    assertThat(main.entries("p.Foo")).containsExactly("p.A", "p.B");
  }

  @Test
  void partialRebuildFindsANewFaultAndRespectsTheModulesSuppression() {
    Project main = module().declare(provider("C", "c"));
    List<Path> onlyC = List.of(main.path("src/p/C.java"));
    Checked.compile(main, onlyC).assertFindings("ModulePathMismatch");

    Checked.compile(
            main.edit(
                "src/module-info.java",
                "module m",
                "@SuppressWarnings(\"ModulePathMismatch\") module m"))
        .assertClean();
    Checked.compile(main, onlyC).assertClean();
  }

  @Test
  void severalModulesAtOnce() {
    Project project = new Project(folder);
    project
        .write(
            "src/api/module-info.java",
            "module api {\n  requires static dev.spindle;\n  exports p;\n}\n")
        .write(
            "src/api/p/Foo.java",
            "package p; import dev.spindle.*; "
                + FOO.replace("MULTIPLE", "MULTIPLE, loaderName = \"fresh.Foos\""))
        .write(
            "src/one/module-info.java",
            "module one {\n  requires static dev.spindle;\n  requires api;\n}\n")
        .write(
            "src/one/q/A.java",
            "package q; import dev.spindle.*; import p.Foo; " + provider("A", "a"))
        .write(
            "src/two/module-info.java",
            "module two {\n  requires api;\n  provides p.Foo with r.B;\n}\n")
        .write(
            "src/two/r/B.java",
            "package r; import p.Foo; " + provider("B", "b").replace("@ServiceProvider", ""))
        .write("out/two/META-INF/services/p.Foo", "r.B\n")
        .options("--module-source-path", project.path("src").toString());

    Checked.compile(project).assertFindings("ModuleMissingUses", "ModulePathMismatch");
    Checked.assertFixed(
        project, "ModuleMissingUses,ModulePathMismatch", "uses p.Foo;", "provides p.Foo with q.A;");
    assertThat(project.entriesOf("out/one/META-INF/services/p.Foo")).containsExactly("q.A");
    assertThat(project.path("out/api/fresh/Foos.class")).exists();
  }

  @Test
  void aDefinitionWhoseHooksAreMissingFromTheClassPath() {
    Project api =
        new Project(folder.resolve("api"))
            .declare(
                FOO.replace(
                    "Quantifier.MULTIPLE",
                    "Quantifier.SINGLE, fallback = Gone.class, wrapper = Gone.class, batchType = Many.class"),
                "public interface Many { Foo[] all(); }",
                "public class Gone implements Foo { public Gone() {} public Gone(Foo real) {} public String id() { return \"\"; } }");
    Checked.compile(api).assertClean();
    Project plugin =
        new Project(folder.resolve("plugin"))
            .library(api.delete("out/p/Gone.class", "out/p/Many.class").path("out"))
            .declare(provider("A", "a"))
            .write("out/META-INF/services/p.Gone", "p.A\n");

    Checked.compile(plugin).assertSucceeded().assertFindings();
  }

  @Test
  void classesThatLombokCompletes() {
    Project project =
        new Project(folder)
            .library(Project.locationOf("lombok.Getter"))
            .declare(
                """
                @ServiceDefinition(quantifier = Quantifier.SINGLE, fallback = None.class, wrapper = Safe.class)
                public interface Foo { @ServiceId(pattern = ServiceId.FLAT_CASE) String getId(); }
                """,
                """
                @lombok.NoArgsConstructor(access = lombok.AccessLevel.PRIVATE)
                public class None implements Foo { public static final None ONE = new None(); @lombok.Getter final String id = "none"; }
                """,
                "@lombok.RequiredArgsConstructor public class Safe implements Foo { @lombok.experimental.Delegate final Foo real; }",
                """
                @ServiceProvider @lombok.Data @lombok.NoArgsConstructor @lombok.AllArgsConstructor
                public class A implements Foo { String id = "a"; }
                """);
    for (String processors : List.of("%2$s,%1$s", "%1$s,%2$s")) {
      project
          .delete("out", "gen")
          .processors(
              processors.formatted(
                  Project.SPINDLE, "lombok.launch.AnnotationProcessorHider$AnnotationProcessor"));
      Checked.compile(project).assertClean();
      assertThat(project.run("return FooLoader.load().getClass() + FooLoader.load().getId();"))
          .isEqualTo("class p.Safea");
    }

    project.declare(
        "@ServiceProvider @lombok.NoArgsConstructor(access = lombok.AccessLevel.PRIVATE) public class B implements Cloneable {}");
    Checked.assertNotFixed(project, "ServiceProviderInstantiation");
  }

  @Test
  void aFileProblemIsNotLostInAnExcludedFile() {
    Project project =
        new Project(folder)
            .declare("public class Aaa {}", "public class Zzz {}")
            .write("out/META-INF/services/java.lang.Runnable", "p.Gone\n");

    Checked.compile(project, "-XepExcludedPaths:.*/Aaa.java")
        .assertFindings("ServiceFileEntry")
        .assertSays("Zzz.java");
  }

  @Test
  void anyOrderOfFilesUnderTheByFilePolicy() {
    Project main = module();
    List<Path> files = new ArrayList<>(main.declare(provider("B", "a")).sources());
    for (int turn = 0; turn < files.size(); turn++) {
      Collections.rotate(files, 1);
      Build build = Checked.errorProne(main.delete("out"), files, "", "byfile").assertSucceeded();
      assertThat(build.findings()).isSubsetOf("ServiceIdDuplicate", "MissingOverride");
    }
  }
}
