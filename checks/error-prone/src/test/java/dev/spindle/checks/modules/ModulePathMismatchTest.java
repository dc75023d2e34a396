package dev.spindle.checks.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModulePathMismatchTest {
  private static final String CHECK = "ModulePathMismatch";
  private static final String A = "@ServiceProvider public class A implements Foo {}";

  @TempDir Path folder;

  @Test
  void identification() {
    Project project =
        ModuleProject.with(folder, "provides p.Foo with p.Named, p.Factory;")
            .declare(
                A,
                "public class Listed implements Foo {}",
                "@ServiceProvider public class Named implements Foo {}",
                "@ServiceProvider public class Factory { public static Foo provider() { return null; } }",
                "@SuppressWarnings(\"ModulePathMismatch\") @ServiceProvider public class Meant implements Foo {}",
                "class Unregistered implements Foo {}")
            .write("out/META-INF/services/p.Foo", "p.Listed\n");

    Checked.compile(project)
        .assertFindings(CHECK)
        .assertSays("module-info.java:4: error", "does not provide Foo with A, Listed, so");
  }

  @Test
  void inAModuleOfTestsOnlyAnAnnotationAsksForADirective() {
    Project project =
        ModuleProject.with(folder)
            .declare(A, "public class Listed implements Foo {}")
            .write("out/META-INF/services/p.Foo", "p.Listed\n");
    project.copy(project.path("src"), "src/test/java").delete("src/p", "src/module-info.java");

    Checked.compile(project).assertFindings(CHECK).assertSays("does not provide Foo with A, so");
  }

  @Test
  void mendsEverythingInOneModuleInfoInOnePass() {
    Project project =
        ModuleProject.with(folder, "provides p.Foo with p.B; // the first", "uses p.Foo;")
            .declare(
                A,
                "public class B implements Foo {}",
                "@ServiceDefinition public interface Bar {}",
                "@ServiceDefinition public interface Baz {}",
                "public class Outer { @ServiceProvider public static class Inner implements Bar {} }",
                "@ServiceProvider public class C implements Bar {}",
                "@ServiceProvider public class D implements Baz {}",
                ModuleProject.mainPrinting(
                    "ServiceLoader.load(Foo.class).stream().count() + \" \" + BarLoader.load().isPresent() + BazLoader.load().isPresent()"));

    Checked.assertFixed(
        project,
        "ModulePathMismatch,ModuleMissingUses,ClassPathMismatch",
        """
          provides p.Foo with p.B, p.A; // the first
          provides p.Bar with p.C, p.Outer.Inner;
          provides p.Baz with p.D;
          uses p.Foo;
          uses p.Bar;
          uses p.Baz;
        }
        """);
    assertThat(ModuleProject.runOnBothPaths(project)).isEqualTo("2 truetrue");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module m {}\n",
        "module m { }\n// the end }\n",
        "open module m { exports p; }\n",
        "module m {\n  exports p; }\n",
        "import p.*;\n\n/** A {@code module}. */\nmodule m {\n  // nothing yet }\n}\n\n"
      })
  void findsItsPlaceInAnyLayoutAndNeedsNoAnnotation(String declaration) {
    Project project =
        new Project(folder)
            .write("src/module-info.java", declaration)
            .source(
                "package p; public interface Foo { Object ALL = java.util.ServiceLoader.load(Foo.class); }",
                "package p; public class A implements Foo {}")
            .write("out/META-INF/services/p.Foo", "p.A\n");

    Checked.assertFixed(project, "ModulePathMismatch,ModuleMissingUses", "Foo with ", "uses ");
  }

  @Test
  void isSilencedOnTheModule() {
    Project project =
        ModuleProject.with(folder)
            .declare(A)
            .edit(
                "src/module-info.java",
                "module m",
                "@SuppressWarnings(\"ModulePathMismatch\") module m");

    Checked.compile(project).assertClean();
  }

  @Test
  void offersNoDirectiveThatWouldNotCompile() {
    Checked.assertNotFixed(
            ModuleProject.with(folder)
                .declare(
                    "interface Hidden {}", "@ServiceProvider public class A implements Hidden {}"),
            CHECK)
        .assertSays("only name a public service");
  }

  @Test
  void saysNothingWithoutAModule() {
    Checked.compile(new Project(folder).declare("@ServiceDefinition public interface Foo {}", A))
        .assertClean();
  }

  @Test
  void aDirectiveThatIsCommentedOutDoesNotComeBack() {
    Checked.assertNotFixed(
        ModuleProject.with(folder, "// provides p.Foo with p.A;").declare(A), CHECK);
    Checked.patch(ModuleProject.with(folder, "// A and its friends"), CHECK);
    assertThat(new Project(folder).read("src/module-info.java"))
        .contains("provides p.Foo with p.A;");
  }

  @Test
  void aProcessorThatIsListedByHandNeedsNoDirective() {
    Checked.compile(
            ModuleProject.with(folder, "requires transitive java.compiler;")
                .declare(
                    "public class Own extends javax.annotation.processing.AbstractProcessor { public boolean process(Set<? extends javax.lang.model.element.TypeElement> all, javax.annotation.processing.RoundEnvironment round) { return false; } }")
                .write("out/META-INF/services/javax.annotation.processing.Processor", "p.Own\n"))
        .assertClean();
  }
}
