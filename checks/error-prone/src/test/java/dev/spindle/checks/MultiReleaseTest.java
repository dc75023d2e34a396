package dev.spindle.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.report.Finding;
import dev.spindle.testing.Build;
import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A jar whose classes, and perhaps whose declaration, come from several runs of javac. */
class MultiReleaseTest {
  private static final String BASE = "src/main/java/p/";
  private static final String LATER = "src/main/java17/";
  private static final String VERSIONED = "out/META-INF/versions/17";
  private static final String PROVIDER = "@dev.spindle.ServiceProvider ";

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void declareAService() {
    project = new Project(folder).write(BASE + "Foo.java", "package p; public interface Foo {}");
  }

  private Build compile(String root, String output, String flags, String... options) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "-d",
                project.folder(output),
                "-s",
                project.folder("gen"),
                "-processor",
                Project.SPINDLE,
                "-processorpath",
                Project.locationOf(Finding.class.getName()).toString(),
                "-classpath",
                Project.join(
                    List.of(
                        project.path("out"), Project.locationOf("dev.spindle.ServiceProvider"))),
                "-XDcompilePolicy=simple",
                "--should-stop=ifError=FLOW",
                ("-Xplugin:ErrorProne " + flags).strip()));
    all.addAll(List.of(options));
    return Project.javac(
        project.sources().stream().filter(file -> file.startsWith(project.path(root))).toList(),
        all);
  }

  private Build compileBase() {
    return compile(BASE, "out", "", "--release", "8", "-Xlint:-options");
  }

  @Test
  void aProviderOfOneReleaseIsReportedWithBothCures() {
    project.write(
        LATER + "p/Fast.java", "package p; " + PROVIDER + "public class Fast implements Foo {}");
    compileBase().assertClean();
    compile(LATER, VERSIONED, "")
        .assertFindings("ServiceProviderUnregistered")
        .assertSays("class of the same name", "list p.Fast in META-INF/services/p.Foo");
    assertThat(project.path(VERSIONED + "/META-INF")).doesNotExist();

    project
        .delete("out")
        .write(
            BASE + "Fast.java", "package p; " + PROVIDER + "public class Fast implements Foo {}");
    compileBase().assertClean();
    compile(LATER, VERSIONED, "").assertClean();
    assertThat(project.entries("p.Foo")).containsExactly("p.Fast");

    project
        .delete("out", "gen", BASE + "Fast.java")
        .write("out/META-INF/services/p.Foo", "p.Fast\n");
    compileBase().assertClean();
    compile(LATER, VERSIONED, "").assertClean();
    project
        .write(
            "Run.java",
            "class Run { public static void main(String[] args) { System.out.println(java.util.ServiceLoader.load(p.Foo.class).findFirst().get()); } }")
        .write("out/META-INF/MANIFEST.MF", "Multi-Release: true\n");
    Command.java(folder, "-cp", project.jar().toString(), "Run.java").assertSays("p.Fast@");
  }

  @ParameterizedTest
  @CsvSource({
    "src/main/java17, 0",
    "src/main/java-mr/17, 0",
    "src/main17/java, 0",
    "src/java17/java, 0",
    "src/test/java, 1",
    "src/test17/java, 1",
    "src/main/old, 1"
  })
  void anEntryMayNameAClassOfAnotherRelease(String root, int findings) {
    project
        .write(root + "/p/Fast.java", "package p; public class Fast implements Foo {}")
        .write("src/main/resources/META-INF/services/p.Foo", "p.Fast\n");
    assertThat(compileBase().findings())
        .isEqualTo(Collections.nCopies(findings, "ServiceFileEntry"));
  }

  @ParameterizedTest
  @ValueSource(strings = {VERSIONED, "out", "apart"})
  void aDeclarationThatIsCompiledApartAnswersForTheClasses(String output) {
    project
        .write(
            BASE + "Defined.java",
            "package p; @dev.spindle.ServiceDefinition public interface Defined {}")
        .write(BASE + "A.java", "package p; " + PROVIDER + "public class A implements Foo {}")
        .write(
            BASE + "Main.java",
            """
            package p;
            public class Main {
              static <T> T first(Class<T> type) { return java.util.ServiceLoader.load(type).iterator().next(); }
              public static void main(String[] args) { System.out.println(first(Foo.class).getClass() + " " + DefinedLoader.load()); }
            }
            """)
        .write(LATER + "module-info.java", "module m {\n  exports p;\n}\n");
    compileBase().assertClean();
    String[] patch =
        output.equals("out")
            ? new String[0]
            : new String[] {"--patch-module", "m=" + project.path("out")};
    compile(LATER, output, "", patch)
        .assertFindings("ModuleMissingUses", "ModuleMissingUses", "ModulePathMismatch")
        .assertSays("\"uses p.Foo\", so p.Main will throw");

    compile(
            LATER,
            output,
            "-XepPatchLocation:IN_PLACE -XepPatchChecks:ModuleMissingUses,ModulePathMismatch",
            patch)
        .assertSucceeded();
    compile(LATER, output, "", patch).assertClean();
    project
        .copy(project.path(output), "run")
        .copy(project.path("out"), "run")
        .delete("run/META-INF");
    Command.java(folder, "-p", "run", "-m", "m/p.Main").assertSays("class p.A Optional.empty");
  }

  @Test
  void aDirectiveThatIsCompiledApartNeedsAnEntryToo() {
    project
        .write(BASE + "A.java", "package p; public class A implements Foo {}")
        .write(LATER + "module-info.java", "module m { exports p; provides p.Foo with p.A; }");
    compileBase().assertClean();
    compile(LATER, VERSIONED, "", "--patch-module", "m=" + project.path("out"))
        .assertFindings("ClassPathMismatch");
    project.write("out/META-INF/services/p.Foo", "p.A\n");
    compile(LATER, VERSIONED, "", "--patch-module", "m=" + project.path("out")).assertClean();
  }
}
