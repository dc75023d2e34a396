package dev.spindle.checks.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathMismatchTest {
  private static final String CHECK = "ClassPathMismatch";

  @TempDir Path folder;

  @Test
  void identification() {
    Project project =
        ModuleProject.with(folder, "provides p.Foo with p.Bare, p.Annotated, p.Listed, p.Other;")
            .declare(
                "public class Bare implements Foo {}",
                "@ServiceProvider public class Annotated implements Foo {}",
                "public class Listed implements Foo {}",
                "@SuppressWarnings(\"ClassPathMismatch\") public class Other implements Foo {}")
            .write("out/META-INF/services/p.Foo", "p.Listed # by hand\n");

    Checked.compile(project)
        .assertSucceeded()
        .assertFindings(CHECK)
        .assertSays("Bare provides Foo in module-info.java only");
  }

  @Test
  void annotatesForEachServiceAndLeavesTheImportsInTheirOrder() {
    Project project =
        ModuleProject.with(
                folder, "provides p.Foo with q.A;", "provides Runnable with q.A;", "uses p.Foo;")
            .declare(ModuleProject.mainPrinting("ServiceLoader.load(Foo.class).stream().count()"))
            .source(
                """
                package q;

                import p.Foo;
                import java.util.List; // out of order

                /** Does both. */
                public final class A implements Foo, Runnable {
                  public void run() { List.of(); }
                }
                """);
    Checked.compile(project).assertSays("Did you mean '@ServiceProvider(Foo.class)'?");

    Checked.assertFixed(
        project,
        CHECK,
        """
        import dev.spindle.ServiceProvider;
        import p.Foo;
        import java.util.List; // out of order

        /** Does both. */
        @ServiceProvider(Foo.class)
        @ServiceProvider(Runnable.class)
        public final class A""");
    assertThat(ModuleProject.runOnBothPaths(project)).isEqualTo("1");
  }

  @Test
  void avoidsAClassThatHasTheAnnotationsName() {
    Checked.assertFixed(
        ModuleProject.with(folder, "provides p.Foo with p.A;")
            .declare("public class A implements Foo {}", "public class ServiceProvider {}"),
        CHECK,
        "@dev.spindle.ServiceProvider(Foo.class)");
  }

  @Test
  void namesTheFileWhereSpindleIsNotRequired() {
    Project project =
        new Project(folder)
            .source(
                "module m { exports p; provides p.Foo with p.A; }",
                "package p; public interface Foo {}",
                "package p; public class A implements Foo {}")
            .options("--add-modules", "dev.spindle");

    Checked.assertNotFixed(project, CHECK).assertSays("list it in META-INF/services/p.Foo");
  }

  @Test
  void isSilencedOnTheModule() {
    Checked.compile(
            ModuleProject.with(folder, "provides p.Foo with p.A;")
                .declare("public class A implements Foo {}")
                .edit(
                    "src/module-info.java",
                    "module m",
                    "@SuppressWarnings(\"ClassPathMismatch\") module m"))
        .assertClean();
  }

  @Test
  void seesResourcesThatTheBuildToolKeepsApart() {
    Project project =
        new Project(folder)
            .write(
                "src/main/java/module-info.java",
                "module m { exports p; provides Runnable with p.A; }")
            .write(
                "src/main/java/p/A.java",
                "package p; public class A implements Runnable { public void run() {} }")
            .write("src/main/resources/META-INF/services/java.lang.Runnable", "p.A\n");

    Checked.compile(project).assertClean();
  }
}
